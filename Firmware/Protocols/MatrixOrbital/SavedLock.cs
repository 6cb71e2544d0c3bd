using NanoBackpack.Settings;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>The data lock in saved settings that no module is running with.</summary>
    public static class SavedLock
    {
        public static void Lift(Eeprom eeprom)
        {
            if (eeprom.Has(ModuleMemory.SectionName))
            {
                eeprom.Open(ModuleMemory.SectionName, Saved.Length).Write(Saved.Lock, 0);
            }
        }
    }
}
