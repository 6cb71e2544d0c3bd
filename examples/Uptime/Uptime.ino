// Shows an Arduino's uptime on a nanoBackpack, in the MPTH protocol. The board's protocol must be auto or mpth.
//
// Join the grounds, and wire the Arduino's TX to the backpack's rx pin. The ESP32 takes 3.3 V at most, so from a
// 5 V Arduino put 1 kOhm in that wire and 2 kOhm from the rx pin to ground.

// Serial is the TX pin on an Uno or a Nano. Where it is the USB port, as on a Leonardo, use Serial1.
auto &backpack = Serial;

// An MPTH command is always three bytes: this character, a code and a value.
const byte CommandCharacter = 0x80;
const byte Backlight = 1;
const byte Instruction = 5;
const byte MoveCursor = 8;

const byte Hd44780Clear = 0x01;
const byte Columns = 16;

void command(byte code, byte value) {
  backpack.write(CommandCharacter);
  backpack.write(code);
  backpack.write(value);
}

void setup() {
  backpack.begin(9600);

  // Bytes sent while the backpack is starting are lost.
  delay(3000);
  command(Instruction, Hd44780Clear);
  command(Backlight, 255);
  backpack.print("Hello, Arduino");
}

void loop() {
  // Cells count from 0, row after row.
  command(MoveCursor, Columns);
  backpack.print("Up ");
  backpack.print(millis() / 1000);
  backpack.print(" s");
  delay(250);
}
