namespace NanoBackpack.Boards
{
    public enum Chip
    {
        Esp32,
        Esp32S3,
    }
}
