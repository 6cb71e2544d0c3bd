using System;

namespace NanoBackpack.Boards
{
    /// <summary>One wiring, as read from a board file. Every value has been checked and every default filled in.</summary>
    public sealed class Board
    {
        /// <summary>The value of a pin that is not wired. A list of pins that is not wired is empty.</summary>
        public const int NoPin = -1;

        public Chip Chip;
        public int BootButton = NoPin;

        /// <summary>
        /// The first fault that the firmware tolerates by leaving something unwired, so that a board which already has the file
        /// still starts. The desktop tool refuses such a file. It is null for a valid file.
        /// </summary>
        public string ToleratedFault;

        /// <summary>A line for each setting that is allowed but probably not meant, or null. The desktop tool prints them.</summary>
        public string Warnings;

        /// <summary>A bit for each key of a saved setting that the file has, in the order of the common settings.</summary>
        public int CommonKeys;

        /// <summary>Whether the board is trying new files, which a restart would drop.</summary>
        public Trial Trial;

        /// <summary>Why this start dropped the new files that were staged for it, or null.</summary>
        public string RefusedUpdate;

        /// <summary>Each panel derives a class from this one for its own keys.</summary>
        public DisplayWiring Display = new DisplayWiring();

        public readonly HostWiring Host = new HostWiring();
        public readonly KeyWiring Keys = new KeyWiring();
        public readonly OutputWiring Outputs = new OutputWiring();
        public readonly TouchWiring Touch = new TouchWiring();

        private object[] _options = new object[0];

        /// <summary>Keeps what a protocol or a link has read from its own keys.</summary>
        public void AddOptions(object options)
        {
            object[] longer = new object[_options.Length + 1];
            for (int index = 0; index < _options.Length; index++)
            {
                longer[index] = _options[index];
            }

            longer[_options.Length] = options;
            _options = longer;
        }

        /// <returns>Null if no part has added options of this type.</returns>
        public object FindOptions(Type type)
        {
            foreach (object options in _options)
            {
                if (options.GetType() == type)
                {
                    return options;
                }
            }

            return null;
        }
    }
}
