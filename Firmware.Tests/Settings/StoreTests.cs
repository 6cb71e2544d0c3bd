using NanoBackpack.Core;
using NanoBackpack.Settings;
using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Settings
{
    [TestClass]
    public class StoreTests
    {
        private const int Setting = EepromMap.Mpth;

        [TestMethod]
        public void TheChecksumIsTheStandardCrc32()
        {
            byte[] digits = { 0x31, 0x32, 0x33, 0x34, 0x35, 0x36, 0x37, 0x38, 0x39 };
            Assert.AreEqual(unchecked((int)0xCBF43926), new Crc32().Of(digits, digits.Length));
        }

        [TestMethod]
        public void TheLastSaveIsLoadedWhicheverFileHoldsIt()
        {
            MemoryFiles files = new MemoryFiles();
            for (int value = 1; value <= 3; value++)
            {
                Assert.IsTrue(Save(files, value));
                Assert.AreEqual(value, Load(files));
            }
        }

        [TestMethod]
        public void AWriteThatFailsSilentlyNeverCostsTheGoodFile()
        {
            MemoryFiles files = new MemoryFiles();
            Eeprom eeprom = new Eeprom();
            SettingsStore store = new SettingsStore(files, new Counters());
            eeprom.Write(Setting, 1);
            store.Save(eeprom, 0);

            files.TearAt = 100;
            eeprom.Write(Setting, 2);
            Assert.IsFalse(store.Save(eeprom, 0));
            Assert.IsFalse(store.Save(eeprom, 0));
            Assert.AreEqual(1, Load(files));
        }

        [TestMethod]
        public void AnEditedBoardValueOverridesTheSavedOneForGood()
        {
            Eeprom eeprom = new Eeprom();
            Assert.AreEqual(9600, eeprom.Follow(EepromMap.Baud, 9600));
            Assert.IsFalse(eeprom.DiffersFromStored());

            eeprom.WriteInt32(EepromMap.Baud, 300);
            eeprom.MarkStored();
            Assert.AreEqual(300, eeprom.Follow(EepromMap.Baud, 9600));
            Assert.AreEqual(19200, eeprom.Follow(EepromMap.Baud, 19200));
            Assert.IsTrue(eeprom.DiffersFromStored());
            Assert.AreEqual(9600, eeprom.Follow(EepromMap.Baud, 9600));
        }

        [TestMethod]
        public void AChangeThatIsUndoneIsNotSaved()
        {
            Counters counters = new Counters();
            Eeprom eeprom = new Eeprom();
            SettingsSaver saver = new SettingsSaver(eeprom, new SettingsStore(new MemoryFiles(), counters));
            eeprom.Write(Setting, 1);
            saver.Poll(0, false);
            eeprom.Write(Setting, 0);
            saver.Poll(Time.Second, false);
            Assert.IsFalse(saver.IsPending);
            Assert.AreEqual(0, counters.Saves);
        }

        private static bool Save(MemoryFiles files, int value)
        {
            Eeprom eeprom = new Eeprom();
            SettingsStore store = new SettingsStore(files, new Counters());
            store.Load(eeprom);
            eeprom.Write(Setting, value);
            return store.Save(eeprom, 0);
        }

        private static int Load(MemoryFiles files)
        {
            Eeprom eeprom = new Eeprom();
            new SettingsStore(files, new Counters()).Load(eeprom);
            return eeprom.Bytes[Setting];
        }
    }
}
