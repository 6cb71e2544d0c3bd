namespace nanoFramework.Hardware.Esp32
{
    /// <summary>What a pin is routed to. From the top, the bytes are: kind of device, its number, its signal.</summary>
    public enum DeviceFunction
    {
        SPI1_MOSI = 0x01_01_00,
        SPI1_MISO = 0x01_01_01,
        SPI1_CLOCK = 0x01_01_02,
        SPI2_MOSI = 0x01_02_00,
        SPI2_MISO = 0x01_02_01,
        SPI2_CLOCK = 0x01_02_02,
        I2C1_DATA = 0x02_01_00,
        I2C1_CLOCK = 0x02_01_01,
        I2C2_DATA = 0x02_02_00,
        I2C2_CLOCK = 0x02_02_01,
        COM1_TX = 0x03_01_00,
        COM1_RX = 0x03_01_01,
        COM2_TX = 0x03_02_00,
        COM2_RX = 0x03_02_01,
        COM3_TX = 0x03_03_00,
        COM3_RX = 0x03_03_01,
        PWM1 = 0x04_01_00,
        PWM2 = 0x04_02_00,
        PWM3 = 0x04_03_00,
        PWM4 = 0x04_04_00,
        PWM5 = 0x04_05_00,
        PWM6 = 0x04_06_00,
        PWM7 = 0x04_07_00,
        PWM8 = 0x04_08_00,
        PWM9 = 0x04_09_00,
        PWM10 = 0x04_0A_00,
        PWM11 = 0x04_0B_00,
        PWM12 = 0x04_0C_00,
        PWM13 = 0x04_0D_00,
        PWM14 = 0x04_0E_00,
        PWM15 = 0x04_0F_00,
        PWM16 = 0x04_10_00,
    }
}
