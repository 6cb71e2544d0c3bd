using NanoBackpack.Core;
using NanoBackpack.Settings;
using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Settings
{
    [TestClass]
    public class SectionTests
    {
        [TestMethod]
        public void ASectionThatIsNotOpenedSurvivesOtherSaves()
        {
            MemoryFiles files = new MemoryFiles();
            Save(files, "first", 300, 299, 7);
            Save(files, "second", 1, 0, 8);
            Save(files, "second", 1, 0, 9);

            Assert.AreEqual(7, (int)Load(files).Open("first", 300).Bytes[299]);
            Assert.AreEqual(9, (int)Load(files).Open("second", 1).Bytes[0]);
        }

        [TestMethod]
        public void ASectionThatHasGrownEndsInZerosAndCausesNoSave()
        {
            MemoryFiles files = new MemoryFiles();
            Save(files, "first", 2, 1, 7);

            Eeprom eeprom = Load(files);
            Assert.AreEqual(7 << 8, eeprom.Open("first", 4).ReadInt32(0));
            Assert.IsFalse(eeprom.DiffersFromStored());
        }

        [TestMethod]
        public void WhatALaterReleaseAddedToASectionIsKept()
        {
            MemoryFiles files = new MemoryFiles();
            Save(files, "first", 4, 3, 7);
            Save(files, "first", 1, 0, 8);

            Assert.AreEqual((7 << 24) | 8, Load(files).Open("first", 4).ReadInt32(0));
        }

        [TestMethod]
        public void ErasingReachesSectionsThatAreNotOpen()
        {
            MemoryFiles files = new MemoryFiles();
            Save(files, "first", 1, 0, 7);

            Eeprom eeprom = Load(files);
            eeprom.Erase();
            Assert.IsTrue(eeprom.DiffersFromStored());
            Assert.AreEqual(0, (int)eeprom.Open("first", 1).Bytes[0]);
        }

        [TestMethod]
        public void AFileWhoseLengthsDoNotAddUpIsNotWhole()
        {
            const int FirstLengthAt = 13;
            byte[] file = SettingsFormat.Write(new Eeprom(), 1, 0);
            Assert.IsTrue(SettingsFormat.IsWhole(file));

            int checksumAt = file.Length - sizeof(int);
            for (int length = CommonSettings.Length + 1; length < CommonSettings.Length + 8; length++)
            {
                file[FirstLengthAt] = (byte)length;
                ByteArrays.PutInt32(file, checksumAt, new Crc32().Of(file, checksumAt));
                Assert.IsFalse(SettingsFormat.IsWhole(file));
            }
        }

        private static void Save(MemoryFiles files, string section, int length, int at, int value)
        {
            Eeprom eeprom = new Eeprom();
            SettingsStore store = new SettingsStore(files, new Counters());
            store.Load(eeprom);
            eeprom.Open(section, length).Write(at, value);
            Assert.IsTrue(store.Save(eeprom, 0));
        }

        private static Eeprom Load(MemoryFiles files)
        {
            Eeprom eeprom = new Eeprom();
            new SettingsStore(files, new Counters()).Load(eeprom);
            return eeprom;
        }
    }
}
