using System.Collections;

namespace NanoBackpack.Boards
{
    /// <summary>
    /// The settings under one header, read by type. Where a key is absent or its value is refused, a reader gives its
    /// fallback. A refusal does not throw: see <see cref="FileFaults"/>.
    /// </summary>
    public sealed class Section
    {
        public readonly string Name;

        /// <summary>The keys that it may have, with spaces between them.</summary>
        public readonly string KnownKeys;

        /// <summary>The line of the first header, or 0 if the file has none.</summary>
        public int Line;

        private const int ColourDigits = 6;

        private readonly FileFaults _faults;
        private readonly ArrayList _settings = new ArrayList();

        // The given keys are also listed here, so that asking for an absent one, as most are, costs one native search.
        private string _keys = " ";

        internal Section(string name, string knownKeys, FileFaults faults)
        {
            Name = name;
            KnownKeys = knownKeys;
            _faults = faults;
        }

        public bool IsEmpty => _settings.Count == 0;

        public bool Has(string key) => _keys.IndexOf(" " + key + " ") >= 0;

        public int LineOf(string key) => Has(key) ? Find(key).Line : Line > 0 ? Line : 1;

        /// <summary>Refuses a key for what other keys say. If the key is absent, the fault is on the header's line.</summary>
        public void Refuse(string key, string cause) => _faults.AddDependent(LineOf(key), cause);

        public void RefuseMissing(string key) => Refuse(key, "[" + Name + "] needs " + key);

        /// <summary>Refuses a value that is wrong in itself.</summary>
        public void RefuseValue(string key, string advice) => _faults.AddOwn(LineOf(key), CannotBe(key, advice));

        /// <summary>Has the desktop tool warn of a setting that is allowed but probably not meant.</summary>
        public void Warn(string key, string doubt) => _faults.AddWarning(LineOf(key), doubt);

        /// <summary>The cause for refusing a value.</summary>
        public string CannotBe(string key, string advice) => key + " cannot be '" + Text(key) + "'; " + advice;

        /// <summary>Refuses one of two keys that are of no use apart, if the other is not wired.</summary>
        public void RequireBoth(string first, bool hasFirst, string second, bool hasSecond)
        {
            if (hasFirst != hasSecond)
            {
                string given = hasFirst ? first : second;
                Refuse(given, given + " needs " + (hasFirst ? second : first) + " too");
            }
        }

        /// <summary>The value as written, or null.</summary>
        public string Text(string key)
        {
            if (!Has(key))
            {
                return null;
            }

            Setting setting = Find(key);
            setting.IsRead = true;
            return setting.Value;
        }

        public int Number(string key, int least, int most, int fallback, string advice = null)
        {
            string text = Text(key);
            if (text == null)
            {
                return fallback;
            }

            int number = Numbers.Parse(text);
            if (number >= least && number <= most)
            {
                return number;
            }

            RefuseValue(key, advice ?? "use a whole number from " + least + " to " + most);
            return fallback;
        }

        /// <summary>The value's place among <paramref name="names"/>, which have spaces between them.</summary>
        public int Choice(string key, string names, int fallback = 0)
        {
            string text = Text(key);
            if (text == null)
            {
                return fallback;
            }

            int index = Names.IndexOf(names, text);
            if (index >= 0)
            {
                return index;
            }

            RefuseValue(key, Names.Advice(names, text));
            return fallback;
        }

        public bool Flag(string key)
        {
            string text = Text(key);
            bool isSet = text != null && Names.Contain("yes true on 1", text);
            if (text != null && !isSet && !Names.Contain("no false off 0", text))
            {
                RefuseValue(key, "use yes or no");
            }

            return isSet;
        }

        public bool IsActiveLow(string key) => Choice(key, "high low") == 1;

        /// <summary>A colour as 0xRRGGBB.</summary>
        public int Colour(string key, int fallback)
        {
            string text = Text(key);
            if (text == null)
            {
                return fallback;
            }

            string digits = text.Substring(text.StartsWith("#") ? 1 : text.StartsWith("0x") ? 2 : 0);
            int colour = digits.Length == ColourDigits ? Numbers.Parse(digits, 16) : Numbers.Invalid;
            if (colour != Numbers.Invalid)
            {
                return colour;
            }

            RefuseValue(key, "use six hex digits, like #FFB000");
            return fallback;
        }

        internal void Add(Setting setting)
        {
            if (Has(setting.Key))
            {
                _faults.AddOwn(setting.Line, setting.Key + " is already set on line " + LineOf(setting.Key));
            }
            else if (setting.Value.Length == 0)
            {
                _faults.AddOwn(setting.Line, setting.Key + " has no value");
            }
            else
            {
                _settings.Add(setting);
                _keys += setting.Key + " ";
            }
        }

        /// <summary>Refuses the first setting that nothing has asked for.</summary>
        internal void RefuseUnread(string panel)
        {
            foreach (Setting setting in _settings)
            {
                if (!setting.IsRead)
                {
                    Refuse(setting.Key, "[" + Name + "] " + setting.Key + " does not apply to panel " + panel);
                }
            }
        }

        internal Setting Find(string key)
        {
            int index = 0;
            while (((Setting)_settings[index]).Key != key)
            {
                index++;
            }

            return (Setting)_settings[index];
        }
    }
}
