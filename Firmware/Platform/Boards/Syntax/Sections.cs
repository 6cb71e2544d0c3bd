namespace NanoBackpack.Boards
{
    /// <summary>A whole board file, sorted into its sections. Names have been checked, values not yet.</summary>
    public sealed class Sections
    {
        public readonly FileFaults Faults = new FileFaults();

        private readonly Section[] _all;

        /// <param name="file">The file's bytes.</param>
        /// <param name="keys">Every key that it may have, as a <see cref="KeyList"/>.</param>
        public Sections(byte[] file, string keys)
        {
            string[] names = KeyList.SectionsOf(keys);
            _all = new Section[names.Length];
            for (int index = 0; index < names.Length; index++)
            {
                _all[index] = new Section(names[index], KeyList.KeysOf(keys, names[index]), Faults);
            }

            IniReader ini = new IniReader(file);
            Section section = null;
            while (ini.Next())
            {
                if (ini.Fault != null)
                {
                    Faults.AddOwn(ini.Line, ini.Fault);
                }
                else if (ini.Key == null)
                {
                    section = Open(ini.Section, ini.Line);
                }
                else if (section != null && Names.Contain(section.KnownKeys, ini.Key))
                {
                    section.Add(new Setting(ini));
                }
                else if (!Faults.HasAny)
                {
                    // Finding advice is slow, and only the first fault is shown.
                    Faults.AddOwn(ini.Line, WhyUnknown(ini.Key, section));
                }
            }
        }

        /// <summary>The section, which is empty if the file lacks it, or null if no file may have it.</summary>
        public Section Named(string name)
        {
            foreach (Section section in _all)
            {
                if (section.Name == name)
                {
                    return section;
                }
            }

            return null;
        }

        /// <summary>Refuses a setting that no part has asked for.</summary>
        public void RefuseUnread(string panel)
        {
            foreach (Section section in _all)
            {
                section.RefuseUnread(panel);
            }
        }

        private Section Open(string name, int line)
        {
            Section section = Named(name);
            if (section != null && section.Line == 0)
            {
                section.Line = line;
            }
            else if (section == null && !Faults.HasAny)
            {
                string names = "";
                foreach (Section known in _all)
                {
                    names += " " + known.Name;
                }

                Faults.AddOwn(line, "unknown section [" + name + "]; " + Names.Advice(names.Trim(), name));
            }

            return section;
        }

        private string WhyUnknown(string key, Section section)
        {
            string home = null;
            foreach (Section other in _all)
            {
                if (Names.Contain(other.KnownKeys, key))
                {
                    home = (home == null ? "[" : home + " or [") + other.Name + "]";
                }
            }

            if (section == null)
            {
                return "'" + key + "' comes before any section; put it under " + (home ?? "one");
            }

            string keys = section.KnownKeys;
            bool isMisplaced = home != null && !Names.Contain(keys, "i2c_" + key);
            return "unknown key '" + key + "' in [" + section.Name + "]; " +
                (isMisplaced ? "it belongs under " + home : Names.Advice(keys, key));
        }
    }
}
