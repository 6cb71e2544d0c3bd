// This file is generated from fonts/strokes.txt, which says how.
using System;

namespace NanoBackpack.Fonts
{
    /// <summary>The copies of each face's usual letters. Two faces share a method, since a jump reaches only 32 KB.</summary>
    public static class CompiledLetters
    {
        public static void DrawSmall(int letter, ushort[] atlas, ushort[] band)
        {
            switch (letter)
            {
                case 0 + ' ':
                    return;
                case 0 + '!':
                    Array.Copy(atlas, 336, band, 50, 7);
                    Array.Copy(atlas, 455, band, 59, 18);
                    return;
                case 0 + '"':
                    Array.Copy(atlas, 339, band, 34, 4);
                    Array.Copy(atlas, 339, band, 82, 4);
                    return;
                case 0 + '#':
                    Array.Copy(atlas, 314, band, 21, 5);
                    Array.Copy(atlas, 334, band, 35, 9);
                    Array.Copy(atlas, 314, band, 53, 17);
                    Array.Copy(band, 25, band, 73, 33);
                    return;
                case 0 + '$':
                    Array.Copy(atlas, 340, band, 20, 7);
                    Array.Copy(atlas, 26, band, 35, 5);
                    Array.Copy(atlas, 152, band, 42, 8);
                    Array.Copy(atlas, 331, band, 50, 12);
                    Array.Copy(atlas, 159, band, 67, 5);
                    Array.Copy(atlas, 550, band, 75, 10);
                    Array.Copy(atlas, 230, band, 87, 5);
                    Array.Copy(atlas, 342, band, 100, 7);
                    return;
                case 0 + '%':
                    Array.Copy(atlas, 88, band, 18, 5);
                    Array.Copy(atlas, 371, band, 25, 10);
                    Array.Copy(atlas, 348, band, 38, 4);
                    Array.Copy(atlas, 88, band, 50, 7);
                    Array.Copy(atlas, 86, band, 70, 7);
                    Array.Copy(atlas, 526, band, 85, 4);
                    Array.Copy(atlas, 372, band, 92, 10);
                    Array.Copy(atlas, 88, band, 104, 5);
                    return;
                case 0 + '&':
                    Array.Copy(atlas, 446, band, 24, 4);
                    Array.Copy(atlas, 88, band, 34, 5);
                    Array.Copy(atlas, 111, band, 39, 6);
                    Array.Copy(atlas, 116, band, 50, 5);
                    Array.Copy(atlas, 50, band, 55, 6);
                    Array.Copy(atlas, 84, band, 66, 4);
                    Array.Copy(atlas, 347, band, 72, 5);
                    Array.Copy(atlas, 411, band, 89, 3);
                    Array.Copy(atlas, 81, band, 104, 5);
                    return;
                case 0 + '\'':
                    Array.Copy(atlas, 339, band, 50, 4);
                    return;
                case 0 + '(':
                    Array.Copy(atlas, 92, band, 51, 9);
                    Array.Copy(atlas, 98, band, 66, 11);
                    Array.Copy(atlas, 395, band, 81, 13);
                    return;
                case 0 + ')':
                    Array.Copy(atlas, 395, band, 33, 13);
                    Array.Copy(atlas, 98, band, 50, 11);
                    Array.Copy(atlas, 92, band, 67, 9);
                    return;
                case 0 + '*':
                    Array.Copy(atlas, 314, band, 21, 5);
                    Array.Copy(atlas, 78, band, 37, 5);
                    Array.Copy(atlas, 336, band, 52, 7);
                    Array.Copy(atlas, 350, band, 70, 3);
                    Array.Copy(atlas, 78, band, 85, 5);
                    Array.Copy(atlas, 314, band, 101, 5);
                    return;
                case 0 + '+':
                    Array.Copy(atlas, 0, band, 23, 17);
                    Array.Copy(atlas, 337, band, 53, 6);
                    Array.Copy(atlas, 0, band, 71, 17);
                    Array.Copy(atlas, 0, band, 103, 1);
                    return;
                case 0 + ',':
                    Array.Copy(atlas, 508, band, 59, 4);
                    Array.Copy(atlas, 447, band, 75, 3);
                    return;
                case 0 + '-':
                    Array.Copy(atlas, 0, band, 39, 17);
                    Array.Copy(atlas, 0, band, 71, 17);
                    return;
                case 0 + '.':
                    Array.Copy(atlas, 455, band, 59, 18);
                    return;
                case 0 + '/':
                    Array.Copy(atlas, 411, band, 43, 3);
                    Array.Copy(atlas, 83, band, 55, 6);
                    Array.Copy(atlas, 83, band, 67, 6);
                    Array.Copy(atlas, 60, band, 82, 3);
                    return;
                case 0 + '0':
                    Array.Copy(atlas, 128, band, 19, 36);
                    Array.Copy(atlas, 341, band, 55, 6);
                    Array.Copy(atlas, 298, band, 66, 11);
                    Array.Copy(atlas, 371, band, 82, 11);
                    Array.Copy(atlas, 128, band, 99, 9);
                    return;
                case 0 + '1':
                    Array.Copy(atlas, 371, band, 35, 10);
                    Array.Copy(atlas, 332, band, 50, 11);
                    Array.Copy(atlas, 0, band, 76, 17);
                    return;
                case 0 + '2':
                    Array.Copy(atlas, 455, band, 19, 2);
                    Array.Copy(atlas, 381, band, 27, 9);
                    Array.Copy(atlas, 411, band, 42, 19);
                    Array.Copy(atlas, 382, band, 66, 8);
                    Array.Copy(atlas, 16, band, 76, 8);
                    Array.Copy(atlas, 364, band, 86, 7);
                    Array.Copy(atlas, 446, band, 99, 10);
                    return;
                case 0 + '3':
                    Array.Copy(atlas, 448, band, 19, 9);
                    Array.Copy(atlas, 143, band, 34, 17);
                    Array.Copy(atlas, 534, band, 55, 17);
                    Array.Copy(atlas, 259, band, 76, 11);
                    Array.Copy(atlas, 206, band, 87, 21);
                    return;
                case 0 + '4':
                    Array.Copy(atlas, 371, band, 24, 2);
                    Array.Copy(atlas, 585, band, 38, 4);
                    Array.Copy(atlas, 438, band, 53, 5);
                    Array.Copy(atlas, 364, band, 67, 7);
                    Array.Copy(atlas, 332, band, 82, 11);
                    Array.Copy(atlas, 0, band, 105, 1);
                    return;
                case 0 + '5':
                    Array.Copy(atlas, 338, band, 18, 10);
                    Array.Copy(atlas, 159, band, 34, 5);
                    Array.Copy(atlas, 152, band, 43, 50);
                    Array.Copy(atlas, 588, band, 98, 10);
                    return;
                case 0 + '6':
                    Array.Copy(atlas, 128, band, 19, 9);
                    Array.Copy(atlas, 31, band, 34, 5);
                    Array.Copy(atlas, 152, band, 43, 50);
                    Array.Copy(atlas, 88, band, 103, 5);
                    return;
                case 0 + '7':
                    Array.Copy(atlas, 0, band, 18, 17);
                    Array.Copy(atlas, 550, band, 50, 22);
                    Array.Copy(atlas, 432, band, 72, 4);
                    Array.Copy(atlas, 429, band, 82, 7);
                    Array.Copy(atlas, 224, band, 98, 4);
                    return;
                case 0 + '8':
                    Array.Copy(atlas, 218, band, 19, 9);
                    Array.Copy(atlas, 111, band, 34, 6);
                    Array.Copy(atlas, 112, band, 40, 5);
                    Array.Copy(atlas, 529, band, 50, 22);
                    Array.Copy(atlas, 259, band, 76, 11);
                    Array.Copy(atlas, 206, band, 87, 21);
                    return;
                case 0 + '9':
                    Array.Copy(atlas, 88, band, 19, 5);
                    Array.Copy(atlas, 35, band, 34, 2);
                    Array.Copy(atlas, 195, band, 39, 6);
                    Array.Copy(atlas, 153, band, 50, 27);
                    Array.Copy(atlas, 389, band, 82, 7);
                    Array.Copy(atlas, 119, band, 90, 18);
                    return;
                case 0 + ':':
                    Array.Copy(atlas, 341, band, 54, 7);
                    Array.Copy(atlas, 341, band, 70, 7);
                    return;
                case 0 + ';':
                    Array.Copy(atlas, 341, band, 54, 7);
                    Array.Copy(atlas, 371, band, 61, 10);
                    Array.Copy(atlas, 342, band, 71, 7);
                    return;
                case 0 + '<':
                    Array.Copy(atlas, 0, band, 23, 1);
                    Array.Copy(atlas, 411, band, 38, 3);
                    Array.Copy(atlas, 348, band, 54, 4);
                    Array.Copy(atlas, 196, band, 69, 6);
                    Array.Copy(atlas, 244, band, 84, 8);
                    Array.Copy(atlas, 269, band, 100, 8);
                    return;
                case 0 + '=':
                    Array.Copy(atlas, 23, band, 22, 4);
                    Array.Copy(atlas, 23, band, 38, 4);
                    Array.Copy(band, 22, band, 54, 20);
                    Array.Copy(band, 22, band, 86, 20);
                    return;
                case 0 + '>':
                    Array.Copy(atlas, 269, band, 20, 8);
                    Array.Copy(atlas, 244, band, 36, 8);
                    Array.Copy(atlas, 196, band, 53, 6);
                    Array.Copy(atlas, 348, band, 70, 4);
                    Array.Copy(atlas, 411, band, 86, 3);
                    Array.Copy(atlas, 0, band, 103, 1);
                    return;
                case 0 + '?':
                    Array.Copy(atlas, 455, band, 19, 2);
                    Array.Copy(atlas, 351, band, 34, 2);
                    Array.Copy(atlas, 566, band, 50, 7);
                    Array.Copy(atlas, 412, band, 59, 8);
                    Array.Copy(atlas, 253, band, 70, 17);
                    Array.Copy(atlas, 59, band, 99, 4);
                    return;
                case 0 + '@':
                    Array.Copy(atlas, 488, band, 19, 17);
                    Array.Copy(atlas, 389, band, 44, 7);
                    Array.Copy(atlas, 339, band, 54, 8);
                    Array.Copy(atlas, 23, band, 66, 5);
                    Array.Copy(atlas, 22, band, 73, 5);
                    Array.Copy(atlas, 510, band, 82, 4);
                    Array.Copy(atlas, 23, band, 90, 4);
                    Array.Copy(atlas, 128, band, 99, 8);
                    return;
                case 0 + 'A':
                    Array.Copy(atlas, 83, band, 25, 4);
                    Array.Copy(atlas, 106, band, 36, 7);
                    Array.Copy(atlas, 224, band, 50, 4);
                    Array.Copy(atlas, 276, band, 57, 10);
                    Array.Copy(atlas, 106, band, 84, 7);
                    Array.Copy(atlas, 83, band, 105, 4);
                    Array.Copy(band, 51, band, 67, 7);
                    return;
                case 0 + 'B':
                    Array.Copy(atlas, 332, band, 18, 11);
                    Array.Copy(atlas, 529, band, 34, 22);
                    Array.Copy(atlas, 201, band, 82, 26);
                    Array.Copy(band, 28, band, 60, 17);
                    return;
                case 0 + 'C':
                    Array.Copy(atlas, 128, band, 19, 32);
                    Array.Copy(atlas, 292, band, 60, 17);
                    Array.Copy(atlas, 244, band, 82, 2);
                    Array.Copy(atlas, 244, band, 91, 2);
                    Array.Copy(atlas, 448, band, 99, 9);
                    return;
                case 0 + 'D':
                    Array.Copy(atlas, 332, band, 18, 11);
                    Array.Copy(atlas, 298, band, 34, 17);
                    Array.Copy(atlas, 292, band, 60, 17);
                    Array.Copy(atlas, 119, band, 82, 3);
                    Array.Copy(atlas, 119, band, 90, 18);
                    return;
                case 0 + 'E':
                    Array.Copy(atlas, 332, band, 18, 11);
                    Array.Copy(atlas, 529, band, 34, 22);
                    Array.Copy(atlas, 292, band, 92, 17);
                    Array.Copy(band, 28, band, 60, 28);
                    return;
                case 0 + 'F':
                    Array.Copy(atlas, 332, band, 18, 11);
                    Array.Copy(atlas, 545, band, 34, 6);
                    Array.Copy(atlas, 545, band, 50, 6);
                    Array.Copy(atlas, 0, band, 98, 1);
                    Array.Copy(band, 34, band, 66, 22);
                    return;
                case 0 + 'G':
                    Array.Copy(atlas, 128, band, 19, 32);
                    Array.Copy(atlas, 539, band, 60, 12);
                    Array.Copy(atlas, 238, band, 76, 8);
                    Array.Copy(atlas, 196, band, 87, 6);
                    Array.Copy(atlas, 438, band, 99, 9);
                    return;
                case 0 + 'H':
                    Array.Copy(atlas, 332, band, 18, 11);
                    Array.Copy(atlas, 0, band, 39, 17);
                    Array.Copy(atlas, 0, band, 71, 17);
                    Array.Copy(atlas, 332, band, 98, 11);
                    return;
                case 0 + 'I':
                    Array.Copy(atlas, 298, band, 34, 17);
                    Array.Copy(atlas, 333, band, 51, 10);
                    Array.Copy(atlas, 298, band, 66, 17);
                    Array.Copy(atlas, 0, band, 92, 1);
                    return;
                case 0 + 'J':
                    Array.Copy(atlas, 471, band, 26, 19);
                    Array.Copy(atlas, 298, band, 50, 17);
                    Array.Copy(atlas, 292, band, 76, 7);
                    Array.Copy(atlas, 35, band, 91, 17);
                    return;
                case 0 + 'K':
                    Array.Copy(atlas, 332, band, 18, 11);
                    Array.Copy(atlas, 0, band, 39, 1);
                    Array.Copy(atlas, 350, band, 54, 3);
                    Array.Copy(atlas, 26, band, 69, 5);
                    Array.Copy(atlas, 381, band, 83, 9);
                    Array.Copy(atlas, 143, band, 98, 11);
                    return;
                case 0 + 'L':
                    Array.Copy(atlas, 332, band, 18, 11);
                    Array.Copy(atlas, 0, band, 44, 17);
                    Array.Copy(band, 28, band, 76, 33);
                    return;
                case 0 + 'M':
                    Array.Copy(atlas, 332, band, 18, 11);
                    Array.Copy(atlas, 431, band, 35, 5);
                    Array.Copy(atlas, 411, band, 54, 3);
                    Array.Copy(atlas, 350, band, 69, 17);
                    Array.Copy(atlas, 332, band, 98, 11);
                    return;
                case 0 + 'N':
                    Array.Copy(atlas, 332, band, 18, 11);
                    Array.Copy(atlas, 350, band, 35, 3);
                    Array.Copy(atlas, 350, band, 53, 3);
                    Array.Copy(atlas, 332, band, 98, 11);
                    Array.Copy(band, 35, band, 71, 21);
                    return;
                case 0 + 'O':
                    Array.Copy(atlas, 128, band, 19, 32);
                    Array.Copy(atlas, 292, band, 60, 17);
                    Array.Copy(atlas, 371, band, 82, 11);
                    Array.Copy(atlas, 128, band, 99, 9);
                    return;
                case 0 + 'P':
                    Array.Copy(atlas, 332, band, 18, 11);
                    Array.Copy(atlas, 292, band, 34, 23);
                    Array.Copy(atlas, 292, band, 66, 7);
                    Array.Copy(atlas, 195, band, 82, 7);
                    Array.Copy(atlas, 88, band, 99, 5);
                    return;
                case 0 + 'Q':
                    Array.Copy(atlas, 128, band, 19, 32);
                    Array.Copy(atlas, 292, band, 60, 7);
                    Array.Copy(atlas, 370, band, 74, 3);
                    Array.Copy(atlas, 371, band, 82, 10);
                    Array.Copy(atlas, 0, band, 92, 1);
                    Array.Copy(atlas, 128, band, 99, 9);
                    Array.Copy(atlas, 22, band, 108, 2);
                    return;
                case 0 + 'R':
                    Array.Copy(atlas, 332, band, 18, 11);
                    Array.Copy(atlas, 292, band, 34, 23);
                    Array.Copy(atlas, 62, band, 57, 1);
                    Array.Copy(atlas, 449, band, 66, 8);
                    Array.Copy(atlas, 144, band, 74, 10);
                    Array.Copy(atlas, 26, band, 87, 5);
                    Array.Copy(atlas, 88, band, 99, 5);
                    Array.Copy(atlas, 152, band, 107, 2);
                    return;
                case 0 + 'S':
                    Array.Copy(atlas, 48, band, 19, 9);
                    Array.Copy(atlas, 206, band, 34, 6);
                    Array.Copy(atlas, 559, band, 43, 8);
                    Array.Copy(atlas, 534, band, 55, 12);
                    Array.Copy(atlas, 233, band, 71, 22);
                    Array.Copy(atlas, 258, band, 99, 2);
                    Array.Copy(atlas, 447, band, 105, 3);
                    return;
                case 0 + 'T':
                    Array.Copy(atlas, 0, band, 18, 17);
                    Array.Copy(atlas, 332, band, 50, 11);
                    Array.Copy(band, 18, band, 66, 33);
                    return;
                case 0 + 'U':
                    Array.Copy(atlas, 42, band, 18, 10);
                    Array.Copy(atlas, 371, band, 43, 2);
                    Array.Copy(atlas, 0, band, 60, 17);
                    Array.Copy(atlas, 35, band, 91, 17);
                    return;
                case 0 + 'V':
                    Array.Copy(atlas, 224, band, 18, 4);
                    Array.Copy(atlas, 87, band, 36, 7);
                    Array.Copy(atlas, 83, band, 57, 4);
                    Array.Copy(atlas, 83, band, 73, 4);
                    Array.Copy(atlas, 87, band, 84, 7);
                    Array.Copy(atlas, 224, band, 98, 4);
                    return;
                case 0 + 'W':
                    Array.Copy(atlas, 332, band, 18, 11);
                    Array.Copy(atlas, 84, band, 40, 4);
                    Array.Copy(atlas, 471, band, 55, 19);
                    Array.Copy(atlas, 210, band, 90, 11);
                    Array.Copy(atlas, 335, band, 101, 8);
                    return;
                case 0 + 'X':
                    Array.Copy(atlas, 143, band, 18, 11);
                    Array.Copy(atlas, 119, band, 35, 3);
                    Array.Copy(atlas, 350, band, 41, 3);
                    Array.Copy(atlas, 29, band, 53, 5);
                    Array.Copy(atlas, 29, band, 69, 5);
                    Array.Copy(atlas, 143, band, 98, 11);
                    Array.Copy(band, 35, band, 83, 9);
                    return;
                case 0 + 'Y':
                    Array.Copy(atlas, 200, band, 18, 3);
                    Array.Copy(atlas, 431, band, 35, 5);
                    Array.Copy(atlas, 93, band, 54, 7);
                    Array.Copy(atlas, 350, band, 69, 17);
                    Array.Copy(atlas, 351, band, 98, 2);
                    return;
                case 0 + 'Z':
                    Array.Copy(atlas, 0, band, 18, 1);
                    Array.Copy(atlas, 559, band, 27, 8);
                    Array.Copy(atlas, 585, band, 41, 4);
                    Array.Copy(atlas, 566, band, 50, 22);
                    Array.Copy(atlas, 382, band, 76, 9);
                    Array.Copy(atlas, 136, band, 85, 8);
                    Array.Copy(atlas, 61, band, 98, 2);
                    Array.Copy(atlas, 0, band, 108, 1);
                    return;
                case 0 + '[':
                    Array.Copy(atlas, 330, band, 49, 17);
                    Array.Copy(atlas, 314, band, 77, 17);
                    return;
                case 0 + ']':
                    Array.Copy(atlas, 318, band, 33, 13);
                    Array.Copy(atlas, 318, band, 49, 13);
                    Array.Copy(atlas, 330, band, 65, 13);
                    return;
                case 0 + '^':
                    Array.Copy(atlas, 371, band, 21, 2);
                    Array.Copy(atlas, 350, band, 35, 3);
                    Array.Copy(atlas, 471, band, 50, 2);
                    Array.Copy(atlas, 351, band, 67, 2);
                    Array.Copy(atlas, 371, band, 84, 2);
                    Array.Copy(atlas, 371, band, 101, 2);
                    return;
                case 0 + '_':
                    Array.Copy(atlas, 0, band, 29, 17);
                    Array.Copy(atlas, 0, band, 61, 17);
                    Array.Copy(atlas, 0, band, 93, 17);
                    return;
                case 0 + '`':
                    Array.Copy(atlas, 351, band, 49, 2);
                    Array.Copy(atlas, 371, band, 66, 2);
                    return;
                case 0 + 'a':
                    Array.Copy(atlas, 447, band, 25, 3);
                    Array.Copy(atlas, 23, band, 37, 8);
                    Array.Copy(atlas, 23, band, 53, 4);
                    Array.Copy(atlas, 517, band, 76, 13);
                    Array.Copy(atlas, 298, band, 92, 11);
                    Array.Copy(atlas, 337, band, 103, 6);
                    Array.Copy(band, 44, band, 60, 13);
                    return;
                case 0 + 'b':
                    Array.Copy(atlas, 332, band, 18, 11);
                    Array.Copy(atlas, 269, band, 37, 24);
                    Array.Copy(atlas, 269, band, 69, 8);
                    Array.Copy(atlas, 389, band, 85, 23);
                    return;
                case 0 + 'c':
                    Array.Copy(atlas, 57, band, 22, 23);
                    Array.Copy(atlas, 269, band, 53, 24);
                    Array.Copy(atlas, 269, band, 85, 24);
                    return;
                case 0 + 'd':
                    Array.Copy(atlas, 57, band, 22, 23);
                    Array.Copy(atlas, 269, band, 53, 24);
                    Array.Copy(atlas, 285, band, 85, 14);
                    Array.Copy(atlas, 333, band, 99, 10);
                    return;
                case 0 + 'e':
                    Array.Copy(atlas, 57, band, 22, 17);
                    Array.Copy(atlas, 116, band, 40, 5);
                    Array.Copy(atlas, 23, band, 53, 4);
                    Array.Copy(atlas, 0, band, 76, 1);
                    Array.Copy(atlas, 510, band, 85, 8);
                    Array.Copy(atlas, 411, band, 102, 3);
                    Array.Copy(band, 44, band, 60, 13);
                    return;
                case 0 + 'f':
                    Array.Copy(atlas, 0, band, 22, 17);
                    Array.Copy(atlas, 333, band, 51, 10);
                    Array.Copy(atlas, 572, band, 66, 5);
                    Array.Copy(atlas, 314, band, 82, 17);
                    return;
                case 0 + 'g':
                    Array.Copy(atlas, 57, band, 22, 23);
                    Array.Copy(atlas, 413, band, 47, 14);
                    Array.Copy(atlas, 413, band, 63, 14);
                    Array.Copy(atlas, 413, band, 79, 14);
                    Array.Copy(atlas, 35, band, 94, 17);
                    return;
                case 0 + 'h':
                    Array.Copy(atlas, 332, band, 18, 11);
                    Array.Copy(atlas, 0, band, 37, 17);
                    Array.Copy(atlas, 472, band, 69, 18);
                    Array.Copy(atlas, 93, band, 102, 7);
                    return;
                case 0 + 'i':
                    Array.Copy(atlas, 269, band, 37, 8);
                    Array.Copy(atlas, 438, band, 49, 8);
                    Array.Copy(atlas, 339, band, 57, 4);
                    Array.Copy(atlas, 0, band, 76, 17);
                    return;
                case 0 + 'j':
                    Array.Copy(atlas, 292, band, 47, 23);
                    Array.Copy(atlas, 435, band, 78, 11);
                    Array.Copy(atlas, 337, band, 89, 6);
                    return;
                case 0 + 'k':
                    Array.Copy(atlas, 332, band, 18, 11);
                    Array.Copy(atlas, 0, band, 40, 17);
                    Array.Copy(atlas, 352, band, 57, 1);
                    Array.Copy(atlas, 30, band, 71, 4);
                    Array.Copy(atlas, 191, band, 86, 6);
                    Array.Copy(atlas, 16, band, 101, 8);
                    return;
                case 0 + 'l':
                    Array.Copy(atlas, 0, band, 34, 17);
                    Array.Copy(atlas, 334, band, 51, 9);
                    Array.Copy(atlas, 371, band, 75, 2);
                    Array.Copy(atlas, 0, band, 92, 17);
                    return;
                case 0 + 'm':
                    Array.Copy(atlas, 335, band, 21, 8);
                    Array.Copy(atlas, 0, band, 37, 17);
                    Array.Copy(atlas, 352, band, 86, 1);
                    Array.Copy(atlas, 336, band, 102, 7);
                    Array.Copy(band, 22, band, 54, 32);
                    return;
                case 0 + 'n':
                    Array.Copy(atlas, 335, band, 21, 8);
                    Array.Copy(atlas, 0, band, 37, 17);
                    Array.Copy(atlas, 472, band, 69, 18);
                    Array.Copy(atlas, 93, band, 102, 7);
                    return;
                case 0 + 'o':
                    Array.Copy(atlas, 57, band, 22, 23);
                    Array.Copy(atlas, 269, band, 53, 24);
                    Array.Copy(atlas, 389, band, 85, 23);
                    return;
                case 0 + 'p':
                    Array.Copy(atlas, 332, band, 21, 11);
                    Array.Copy(atlas, 269, band, 37, 24);
                    Array.Copy(atlas, 269, band, 69, 8);
                    Array.Copy(atlas, 389, band, 85, 23);
                    return;
                case 0 + 'q':
                    Array.Copy(atlas, 57, band, 22, 23);
                    Array.Copy(atlas, 269, band, 53, 24);
                    Array.Copy(atlas, 269, band, 85, 17);
                    Array.Copy(atlas, 330, band, 102, 10);
                    return;
                case 0 + 'r':
                    Array.Copy(atlas, 335, band, 37, 8);
                    Array.Copy(atlas, 351, band, 53, 2);
                    Array.Copy(atlas, 0, band, 69, 17);
                    Array.Copy(atlas, 0, band, 101, 1);
                    return;
                case 0 + 's':
                    Array.Copy(atlas, 49, band, 22, 7);
                    Array.Copy(atlas, 526, band, 37, 4);
                    Array.Copy(atlas, 276, band, 44, 10);
                    Array.Copy(atlas, 513, band, 56, 14);
                    Array.Copy(atlas, 27, band, 89, 4);
                    Array.Copy(atlas, 447, band, 105, 3);
                    Array.Copy(band, 40, band, 72, 17);
                    return;
                case 0 + 't':
                    Array.Copy(atlas, 0, band, 21, 17);
                    Array.Copy(atlas, 334, band, 51, 9);
                    Array.Copy(atlas, 16, band, 69, 8);
                    Array.Copy(atlas, 269, band, 85, 8);
                    Array.Copy(atlas, 0, band, 108, 1);
                    return;
                case 0 + 'u':
                    Array.Copy(atlas, 130, band, 21, 7);
                    Array.Copy(atlas, 371, band, 43, 2);
                    Array.Copy(atlas, 0, band, 60, 17);
                    Array.Copy(atlas, 276, band, 92, 10);
                    Array.Copy(atlas, 336, band, 102, 7);
                    return;
                case 0 + 'v':
                    Array.Copy(atlas, 60, band, 21, 3);
                    Array.Copy(atlas, 83, band, 38, 6);
                    Array.Copy(atlas, 411, band, 58, 3);
                    Array.Copy(atlas, 411, band, 74, 3);
                    Array.Copy(atlas, 83, band, 86, 6);
                    Array.Copy(atlas, 60, band, 101, 3);
                    return;
                case 0 + 'w':
                    Array.Copy(atlas, 336, band, 21, 7);
                    Array.Copy(atlas, 371, band, 43, 2);
                    Array.Copy(atlas, 337, band, 55, 6);
                    Array.Copy(atlas, 0, band, 76, 17);
                    Array.Copy(atlas, 335, band, 101, 8);
                    return;
                case 0 + 'x':
                    Array.Copy(atlas, 72, band, 21, 8);
                    Array.Copy(atlas, 111, band, 38, 6);
                    Array.Copy(atlas, 84, band, 55, 4);
                    Array.Copy(atlas, 84, band, 71, 4);
                    Array.Copy(atlas, 111, band, 86, 6);
                    Array.Copy(atlas, 72, band, 101, 8);
                    return;
                case 0 + 'y':
                    Array.Copy(atlas, 130, band, 21, 7);
                    Array.Copy(atlas, 22, band, 43, 5);
                    Array.Copy(atlas, 23, band, 60, 4);
                    Array.Copy(atlas, 35, band, 94, 17);
                    Array.Copy(band, 44, band, 76, 17);
                    return;
                case 0 + 'z':
                    Array.Copy(atlas, 16, band, 21, 8);
                    Array.Copy(atlas, 588, band, 37, 8);
                    Array.Copy(atlas, 196, band, 53, 6);
                    Array.Copy(atlas, 276, band, 60, 10);
                    Array.Copy(atlas, 195, band, 71, 6);
                    Array.Copy(atlas, 60, band, 85, 3);
                    Array.Copy(atlas, 517, band, 92, 11);
                    Array.Copy(atlas, 0, band, 108, 1);
                    return;
                case 0 + '{':
                    Array.Copy(atlas, 0, band, 39, 1);
                    Array.Copy(atlas, 330, band, 50, 11);
                    Array.Copy(atlas, 366, band, 61, 6);
                    Array.Copy(atlas, 314, band, 77, 17);
                    return;
                case 0 + '|':
                    Array.Copy(atlas, 330, band, 49, 13);
                    return;
                case 0 + '}':
                    Array.Copy(atlas, 318, band, 33, 13);
                    Array.Copy(atlas, 504, band, 49, 8);
                    Array.Copy(atlas, 58, band, 57, 16);
                    Array.Copy(atlas, 0, band, 87, 1);
                    return;
                case 96 + ' ':
                    return;
                case 96 + '!':
                    Array.Copy(atlas, 13, band, 108, 21);
                    Array.Copy(atlas, 13, band, 131, 21);
                    Array.Copy(atlas, 936, band, 154, 3);
                    return;
                case 96 + '"':
                    Array.Copy(atlas, 56, band, 72, 29);
                    Array.Copy(atlas, 56, band, 164, 29);
                    return;
                case 96 + '#':
                    Array.Copy(atlas, 552, band, 30, 7);
                    Array.Copy(atlas, 552, band, 53, 7);
                    Array.Copy(atlas, 25, band, 73, 14);
                    Array.Copy(atlas, 25, band, 96, 14);
                    Array.Copy(band, 30, band, 122, 80);
                    Array.Copy(band, 30, band, 214, 30);
                    return;
                case 96 + '$':
                    Array.Copy(atlas, 137, band, 29, 4);
                    Array.Copy(atlas, 733, band, 37, 16);
                    Array.Copy(atlas, 81, band, 53, 10);
                    Array.Copy(atlas, 457, band, 73, 7);
                    Array.Copy(atlas, 655, band, 80, 7);
                    Array.Copy(atlas, 869, band, 96, 8);
                    Array.Copy(atlas, 875, band, 108, 10);
                    Array.Copy(atlas, 0, band, 118, 16);
                    Array.Copy(atlas, 358, band, 134, 8);
                    Array.Copy(atlas, 0, band, 142, 25);
                    Array.Copy(atlas, 869, band, 171, 8);
                    Array.Copy(atlas, 169, band, 188, 3);
                    Array.Copy(atlas, 145, band, 242, 4);
                    Array.Copy(band, 73, band, 194, 8);
                    Array.Copy(band, 133, band, 212, 12);
                    return;
                case 96 + '%':
                    Array.Copy(atlas, 235, band, 27, 4);
                    Array.Copy(atlas, 38, band, 38, 1);
                    Array.Copy(atlas, 125, band, 49, 6);
                    Array.Copy(atlas, 38, band, 60, 13);
                    Array.Copy(atlas, 358, band, 77, 6);
                    Array.Copy(atlas, 269, band, 95, 6);
                    Array.Copy(atlas, 665, band, 104, 23);
                    Array.Copy(atlas, 665, band, 148, 23);
                    Array.Copy(atlas, 283, band, 173, 7);
                    Array.Copy(atlas, 84, band, 192, 5);
                    Array.Copy(atlas, 655, band, 220, 6);
                    Array.Copy(atlas, 15, band, 236, 1);
                    Array.Copy(atlas, 424, band, 243, 5);
                    Array.Copy(band, 60, band, 202, 18);
                    return;
                case 96 + '&':
                    Array.Copy(atlas, 424, band, 35, 5);
                    Array.Copy(atlas, 137, band, 50, 4);
                    Array.Copy(atlas, 491, band, 57, 18);
                    Array.Copy(atlas, 260, band, 75, 7);
                    Array.Copy(atlas, 457, band, 85, 3);
                    Array.Copy(atlas, 865, band, 95, 6);
                    Array.Copy(atlas, 836, band, 101, 10);
                    Array.Copy(atlas, 964, band, 118, 9);
                    Array.Copy(atlas, 140, band, 127, 1);
                    Array.Copy(atlas, 603, band, 132, 16);
                    Array.Copy(atlas, 962, band, 148, 9);
                    Array.Copy(atlas, 424, band, 165, 5);
                    Array.Copy(atlas, 260, band, 173, 7);
                    Array.Copy(atlas, 57, band, 197, 5);
                    Array.Copy(atlas, 54, band, 218, 8);
                    Array.Copy(atlas, 272, band, 241, 8);
                    return;
                case 96 + '\'':
                    Array.Copy(atlas, 56, band, 118, 29);
                    return;
                case 96 + '(':
                    Array.Copy(atlas, 442, band, 98, 11);
                    Array.Copy(atlas, 641, band, 119, 15);
                    Array.Copy(atlas, 429, band, 140, 18);
                    Array.Copy(atlas, 235, band, 162, 4);
                    Array.Copy(atlas, 935, band, 178, 4);
                    Array.Copy(atlas, 293, band, 185, 20);
                    return;
                case 96 + ')':
                    Array.Copy(atlas, 293, band, 70, 25);
                    Array.Copy(atlas, 193, band, 95, 2);
                    Array.Copy(atlas, 935, band, 109, 4);
                    Array.Copy(atlas, 429, band, 117, 18);
                    Array.Copy(atlas, 641, band, 142, 15);
                    Array.Copy(atlas, 442, band, 167, 11);
                    return;
                case 96 + '*':
                    Array.Copy(atlas, 552, band, 53, 7);
                    Array.Copy(atlas, 119, band, 76, 7);
                    Array.Copy(atlas, 57, band, 100, 5);
                    Array.Copy(atlas, 51, band, 120, 11);
                    Array.Copy(atlas, 51, band, 143, 11);
                    Array.Copy(atlas, 57, band, 169, 24);
                    Array.Copy(atlas, 121, band, 193, 5);
                    Array.Copy(atlas, 552, band, 214, 7);
                    return;
                case 96 + '+':
                    Array.Copy(atlas, 664, band, 33, 71);
                    Array.Copy(atlas, 52, band, 121, 10);
                    Array.Copy(atlas, 52, band, 144, 29);
                    Array.Copy(atlas, 664, band, 194, 48);
                    return;
                case 96 + ',':
                    Array.Copy(atlas, 88, band, 108, 6);
                    Array.Copy(atlas, 56, band, 131, 28);
                    Array.Copy(atlas, 236, band, 178, 3);
                    return;
                case 96 + '-':
                    Array.Copy(atlas, 664, band, 56, 71);
                    Array.Copy(atlas, 664, band, 148, 71);
                    return;
                case 96 + '.':
                    Array.Copy(atlas, 936, band, 108, 3);
                    Array.Copy(atlas, 936, band, 131, 3);
                    Array.Copy(atlas, 936, band, 154, 3);
                    return;
                case 96 + '/':
                    Array.Copy(atlas, 169, band, 63, 3);
                    Array.Copy(atlas, 451, band, 83, 6);
                    Array.Copy(atlas, 269, band, 104, 7);
                    Array.Copy(atlas, 451, band, 124, 7);
                    Array.Copy(atlas, 270, band, 187, 6);
                    Array.Copy(atlas, 236, band, 210, 3);
                    Array.Copy(band, 104, band, 145, 27);
                    return;
                case 96 + '0':
                    Array.Copy(atlas, 462, band, 28, 97);
                    Array.Copy(atlas, 356, band, 125, 9);
                    Array.Copy(atlas, 756, band, 164, 83);
                    Array.Copy(band, 118, band, 141, 16);
                    return;
                case 96 + '1':
                    Array.Copy(atlas, 37, band, 51, 2);
                    Array.Copy(atlas, 496, band, 63, 13);
                    Array.Copy(atlas, 92, band, 86, 25);
                    Array.Copy(atlas, 0, band, 118, 39);
                    Array.Copy(atlas, 664, band, 178, 48);
                    return;
                case 96 + '2':
                    Array.Copy(atlas, 169, band, 28, 3);
                    Array.Copy(atlas, 36, band, 39, 3);
                    Array.Copy(atlas, 12, band, 50, 15);
                    Array.Copy(atlas, 457, band, 72, 3);
                    Array.Copy(atlas, 11, band, 83, 14);
                    Array.Copy(atlas, 88, band, 105, 6);
                    Array.Copy(atlas, 14, band, 118, 12);
                    Array.Copy(atlas, 557, band, 132, 11);
                    Array.Copy(atlas, 82, band, 149, 8);
                    Array.Copy(atlas, 898, band, 164, 10);
                    Array.Copy(atlas, 852, band, 178, 12);
                    Array.Copy(atlas, 935, band, 192, 4);
                    Array.Copy(atlas, 905, band, 215, 11);
                    Array.Copy(atlas, 424, band, 235, 5);
                    Array.Copy(atlas, 14, band, 247, 2);
                    Array.Copy(band, 40, band, 201, 14);
                    return;
                case 96 + '3':
                    Array.Copy(atlas, 747, band, 28, 12);
                    Array.Copy(atlas, 13, band, 50, 13);
                    Array.Copy(atlas, 983, band, 63, 12);
                    Array.Copy(atlas, 387, band, 84, 13);
                    Array.Copy(atlas, 380, band, 101, 10);
                    Array.Copy(atlas, 869, band, 118, 31);
                    Array.Copy(atlas, 883, band, 155, 17);
                    Array.Copy(atlas, 597, band, 172, 17);
                    Array.Copy(atlas, 266, band, 189, 7);
                    Array.Copy(atlas, 621, band, 196, 7);
                    Array.Copy(atlas, 803, band, 211, 27);
                    Array.Copy(atlas, 266, band, 238, 9);
                    return;
                case 96 + '4':
                    Array.Copy(atlas, 936, band, 35, 3);
                    Array.Copy(atlas, 231, band, 56, 5);
                    Array.Copy(atlas, 260, band, 78, 6);
                    Array.Copy(atlas, 863, band, 99, 8);
                    Array.Copy(atlas, 286, band, 121, 9);
                    Array.Copy(atlas, 935, band, 142, 4);
                    Array.Copy(atlas, 37, band, 151, 25);
                    Array.Copy(atlas, 12, band, 176, 27);
                    Array.Copy(atlas, 664, band, 220, 25);
                    return;
                case 96 + '5':
                    Array.Copy(atlas, 340, band, 37, 65);
                    Array.Copy(atlas, 542, band, 108, 49);
                    Array.Copy(atlas, 311, band, 164, 32);
                    Array.Copy(atlas, 387, band, 199, 13);
                    Array.Copy(atlas, 53, band, 216, 9);
                    Array.Copy(atlas, 283, band, 240, 7);
                    return;
                case 96 + '6':
                    Array.Copy(atlas, 409, band, 29, 11);
                    Array.Copy(atlas, 26, band, 51, 13);
                    Array.Copy(atlas, 260, band, 73, 6);
                    Array.Copy(atlas, 145, band, 84, 4);
                    Array.Copy(atlas, 659, band, 95, 7);
                    Array.Copy(atlas, 542, band, 108, 49);
                    Array.Copy(atlas, 311, band, 164, 32);
                    Array.Copy(atlas, 191, band, 199, 4);
                    Array.Copy(atlas, 53, band, 216, 9);
                    Array.Copy(atlas, 283, band, 240, 7);
                    return;
                case 96 + '7':
                    Array.Copy(atlas, 664, band, 26, 71);
                    Array.Copy(atlas, 324, band, 108, 12);
                    Array.Copy(atlas, 451, band, 128, 6);
                    Array.Copy(atlas, 14, band, 141, 2);
                    Array.Copy(atlas, 269, band, 149, 6);
                    Array.Copy(atlas, 278, band, 164, 12);
                    Array.Copy(atlas, 134, band, 187, 6);
                    Array.Copy(atlas, 236, band, 193, 22);
                    Array.Copy(atlas, 433, band, 215, 2);
                    Array.Copy(atlas, 235, band, 233, 4);
                    return;
                case 96 + '8':
                    Array.Copy(atlas, 269, band, 34, 6);
                    Array.Copy(atlas, 636, band, 50, 14);
                    Array.Copy(atlas, 612, band, 72, 16);
                    Array.Copy(atlas, 589, band, 95, 16);
                    Array.Copy(atlas, 869, band, 118, 31);
                    Array.Copy(atlas, 580, band, 155, 70);
                    Array.Copy(atlas, 269, band, 241, 6);
                    return;
                case 96 + '9':
                    Array.Copy(atlas, 269, band, 28, 6);
                    Array.Copy(atlas, 209, band, 50, 25);
                    Array.Copy(atlas, 591, band, 75, 7);
                    Array.Copy(atlas, 747, band, 86, 12);
                    Array.Copy(atlas, 169, band, 102, 3);
                    Array.Copy(atlas, 557, band, 109, 11);
                    Array.Copy(atlas, 838, band, 166, 14);
                    Array.Copy(atlas, 935, band, 198, 4);
                    Array.Copy(atlas, 26, band, 211, 13);
                    Array.Copy(atlas, 409, band, 235, 11);
                    Array.Copy(band, 103, band, 126, 17);
                    Array.Copy(band, 103, band, 149, 17);
                    Array.Copy(band, 78, band, 187, 10);
                    return;
                case 96 + ':':
                    Array.Copy(atlas, 13, band, 100, 3);
                    Array.Copy(atlas, 59, band, 108, 3);
                    Array.Copy(band, 100, band, 123, 11);
                    Array.Copy(band, 100, band, 146, 11);
                    return;
                case 96 + ';':
                    Array.Copy(atlas, 13, band, 100, 3);
                    Array.Copy(atlas, 88, band, 108, 6);
                    Array.Copy(atlas, 36, band, 134, 3);
                    Array.Copy(atlas, 236, band, 178, 3);
                    Array.Copy(band, 100, band, 123, 11);
                    Array.Copy(band, 123, band, 146, 13);
                    return;
                case 96 + '<':
                    Array.Copy(atlas, 664, band, 56, 2);
                    Array.Copy(atlas, 191, band, 78, 4);
                    Array.Copy(atlas, 234, band, 101, 5);
                    Array.Copy(atlas, 115, band, 123, 7);
                    Array.Copy(atlas, 923, band, 145, 8);
                    Array.Copy(atlas, 403, band, 168, 9);
                    Array.Copy(atlas, 316, band, 190, 11);
                    Array.Copy(atlas, 557, band, 213, 11);
                    return;
                case 96 + '=':
                    Array.Copy(atlas, 865, band, 31, 6);
                    Array.Copy(atlas, 865, band, 54, 6);
                    Array.Copy(band, 31, band, 77, 29);
                    Array.Copy(band, 31, band, 123, 75);
                    Array.Copy(band, 31, band, 215, 29);
                    return;
                case 96 + '>':
                    Array.Copy(atlas, 557, band, 52, 11);
                    Array.Copy(atlas, 316, band, 75, 11);
                    Array.Copy(atlas, 403, band, 99, 9);
                    Array.Copy(atlas, 923, band, 122, 8);
                    Array.Copy(atlas, 115, band, 146, 7);
                    Array.Copy(atlas, 234, band, 170, 5);
                    Array.Copy(atlas, 191, band, 193, 4);
                    Array.Copy(atlas, 664, band, 217, 2);
                    return;
                case 96 + '?':
                    Array.Copy(atlas, 169, band, 28, 3);
                    Array.Copy(atlas, 58, band, 50, 4);
                    Array.Copy(atlas, 457, band, 72, 3);
                    Array.Copy(atlas, 37, band, 95, 16);
                    Array.Copy(atlas, 14, band, 118, 2);
                    Array.Copy(atlas, 928, band, 126, 7);
                    Array.Copy(atlas, 558, band, 133, 10);
                    Array.Copy(atlas, 12, band, 148, 4);
                    Array.Copy(atlas, 13, band, 154, 12);
                    Array.Copy(atlas, 236, band, 170, 3);
                    Array.Copy(atlas, 457, band, 187, 8);
                    Array.Copy(atlas, 56, band, 211, 6);
                    Array.Copy(atlas, 191, band, 235, 4);
                    return;
                case 96 + '@':
                    Array.Copy(atlas, 641, band, 28, 12);
                    Array.Copy(atlas, 342, band, 40, 17);
                    Array.Copy(atlas, 8, band, 57, 8);
                    Array.Copy(atlas, 145, band, 72, 4);
                    Array.Copy(atlas, 145, band, 85, 4);
                    Array.Copy(atlas, 146, band, 95, 3);
                    Array.Copy(atlas, 169, band, 109, 3);
                    Array.Copy(atlas, 278, band, 118, 17);
                    Array.Copy(atlas, 964, band, 141, 11);
                    Array.Copy(atlas, 660, band, 152, 6);
                    Array.Copy(atlas, 130, band, 164, 6);
                    Array.Copy(atlas, 865, band, 175, 6);
                    Array.Copy(atlas, 123, band, 187, 4);
                    Array.Copy(atlas, 50, band, 211, 12);
                    Array.Copy(atlas, 462, band, 235, 11);
                    Array.Copy(band, 168, band, 191, 13);
                    return;
                case 96 + 'A':
                    Array.Copy(atlas, 428, band, 38, 4);
                    Array.Copy(atlas, 231, band, 58, 7);
                    Array.Copy(atlas, 975, band, 77, 9);
                    Array.Copy(atlas, 231, band, 97, 8);
                    Array.Copy(atlas, 37, band, 105, 19);
                    Array.Copy(atlas, 289, band, 124, 6);
                    Array.Copy(atlas, 975, band, 192, 9);
                    Array.Copy(atlas, 231, band, 219, 7);
                    Array.Copy(atlas, 428, band, 245, 4);
                    Array.Copy(band, 118, band, 141, 12);
                    Array.Copy(band, 97, band, 166, 10);
                    return;
                case 96 + 'B':
                    Array.Copy(atlas, 0, band, 26, 39);
                    Array.Copy(atlas, 869, band, 72, 31);
                    Array.Copy(atlas, 580, band, 155, 70);
                    Array.Copy(atlas, 269, band, 241, 6);
                    Array.Copy(band, 63, band, 109, 40);
                    return;
                case 96 + 'C':
                    Array.Copy(atlas, 462, band, 28, 92);
                    Array.Copy(atlas, 557, band, 132, 11);
                    Array.Copy(atlas, 457, band, 187, 3);
                    Array.Copy(atlas, 457, band, 200, 3);
                    Array.Copy(atlas, 12, band, 211, 4);
                    Array.Copy(atlas, 813, band, 221, 17);
                    Array.Copy(atlas, 146, band, 244, 3);
                    Array.Copy(band, 109, band, 155, 25);
                    return;
                case 96 + 'D':
                    Array.Copy(atlas, 0, band, 26, 39);
                    Array.Copy(atlas, 733, band, 72, 25);
                    Array.Copy(atlas, 852, band, 155, 12);
                    Array.Copy(atlas, 457, band, 177, 3);
                    Array.Copy(atlas, 507, band, 188, 14);
                    Array.Copy(atlas, 641, band, 211, 13);
                    Array.Copy(atlas, 148, band, 224, 1);
                    Array.Copy(atlas, 612, band, 236, 10);
                    Array.Copy(band, 63, band, 109, 34);
                    return;
                case 96 + 'E':
                    Array.Copy(atlas, 0, band, 26, 39);
                    Array.Copy(atlas, 869, band, 72, 31);
                    Array.Copy(atlas, 557, band, 224, 11);
                    Array.Copy(atlas, 14, band, 247, 2);
                    Array.Copy(band, 63, band, 109, 40);
                    Array.Copy(band, 63, band, 155, 57);
                    return;
                case 96 + 'F':
                    Array.Copy(atlas, 0, band, 26, 39);
                    Array.Copy(atlas, 869, band, 72, 8);
                    Array.Copy(atlas, 869, band, 95, 8);
                    Array.Copy(atlas, 664, band, 233, 2);
                    Array.Copy(band, 72, band, 118, 31);
                    Array.Copy(band, 72, band, 164, 48);
                    return;
                case 96 + 'G':
                    Array.Copy(atlas, 462, band, 28, 92);
                    Array.Copy(atlas, 557, band, 132, 11);
                    Array.Copy(atlas, 898, band, 148, 9);
                    Array.Copy(atlas, 898, band, 164, 9);
                    Array.Copy(atlas, 851, band, 177, 13);
                    Array.Copy(atlas, 334, band, 194, 9);
                    Array.Copy(atlas, 12, band, 211, 4);
                    Array.Copy(atlas, 809, band, 217, 21);
                    Array.Copy(atlas, 232, band, 240, 7);
                    return;
                case 96 + 'H':
                    Array.Copy(atlas, 0, band, 26, 39);
                    Array.Copy(atlas, 664, band, 78, 71);
                    Array.Copy(atlas, 664, band, 170, 25);
                    Array.Copy(atlas, 0, band, 210, 39);
                    return;
                case 96 + 'I':
                    Array.Copy(atlas, 733, band, 49, 25);
                    Array.Copy(atlas, 557, band, 86, 11);
                    Array.Copy(atlas, 14, band, 109, 25);
                    Array.Copy(atlas, 0, band, 141, 25);
                    Array.Copy(band, 63, band, 178, 48);
                    return;
                case 96 + 'J':
                    Array.Copy(atlas, 236, band, 37, 3);
                    Array.Copy(atlas, 58, band, 60, 4);
                    Array.Copy(atlas, 457, band, 85, 3);
                    Array.Copy(atlas, 733, band, 95, 25);
                    Array.Copy(atlas, 557, band, 132, 11);
                    Array.Copy(atlas, 557, band, 155, 11);
                    Array.Copy(atlas, 324, band, 177, 12);
                    Array.Copy(atlas, 387, band, 199, 13);
                    Array.Copy(atlas, 26, band, 212, 13);
                    Array.Copy(atlas, 642, band, 233, 14);
                    return;
                case 96 + 'K':
                    Array.Copy(atlas, 0, band, 26, 39);
                    Array.Copy(atlas, 664, band, 78, 25);
                    Array.Copy(atlas, 269, band, 122, 6);
                    Array.Copy(atlas, 425, band, 144, 9);
                    Array.Copy(atlas, 935, band, 165, 4);
                    Array.Copy(atlas, 35, band, 173, 4);
                    Array.Copy(atlas, 235, band, 187, 4);
                    Array.Copy(atlas, 424, band, 197, 5);
                    Array.Copy(atlas, 815, band, 210, 16);
                    Array.Copy(atlas, 14, band, 247, 2);
                    return;
                case 96 + 'L':
                    Array.Copy(atlas, 0, band, 26, 39);
                    Array.Copy(atlas, 664, band, 86, 71);
                    Array.Copy(atlas, 664, band, 178, 71);
                    return;
                case 96 + 'M':
                    Array.Copy(atlas, 0, band, 26, 39);
                    Array.Copy(atlas, 233, band, 72, 6);
                    Array.Copy(atlas, 269, band, 97, 6);
                    Array.Copy(atlas, 231, band, 122, 6);
                    Array.Copy(atlas, 231, band, 145, 6);
                    Array.Copy(atlas, 269, band, 166, 6);
                    Array.Copy(atlas, 233, band, 187, 6);
                    Array.Copy(atlas, 0, band, 210, 39);
                    return;
                case 96 + 'N':
                    Array.Copy(atlas, 0, band, 26, 39);
                    Array.Copy(atlas, 234, band, 72, 5);
                    Array.Copy(atlas, 283, band, 96, 7);
                    Array.Copy(atlas, 269, band, 122, 6);
                    Array.Copy(atlas, 269, band, 147, 6);
                    Array.Copy(atlas, 0, band, 210, 39);
                    Array.Copy(band, 96, band, 172, 31);
                    return;
                case 96 + 'O':
                    Array.Copy(atlas, 462, band, 28, 92);
                    Array.Copy(atlas, 557, band, 132, 11);
                    Array.Copy(atlas, 747, band, 155, 92);
                    return;
                case 96 + 'P':
                    Array.Copy(atlas, 0, band, 26, 39);
                    Array.Copy(atlas, 875, band, 72, 10);
                    Array.Copy(atlas, 875, band, 95, 10);
                    Array.Copy(atlas, 595, band, 164, 10);
                    Array.Copy(atlas, 123, band, 187, 10);
                    Array.Copy(atlas, 54, band, 211, 8);
                    Array.Copy(atlas, 269, band, 235, 6);
                    Array.Copy(band, 72, band, 118, 33);
                    return;
                case 96 + 'Q':
                    Array.Copy(atlas, 462, band, 28, 92);
                    Array.Copy(atlas, 89, band, 129, 5);
                    Array.Copy(atlas, 13, band, 154, 12);
                    Array.Copy(atlas, 148, band, 166, 1);
                    Array.Copy(atlas, 935, band, 176, 4);
                    Array.Copy(atlas, 624, band, 187, 16);
                    Array.Copy(atlas, 390, band, 203, 10);
                    Array.Copy(atlas, 1, band, 213, 15);
                    Array.Copy(atlas, 462, band, 235, 12);
                    Array.Copy(atlas, 14, band, 249, 2);
                    Array.Copy(band, 118, band, 141, 13);
                    return;
                case 96 + 'R':
                    Array.Copy(atlas, 0, band, 26, 39);
                    Array.Copy(atlas, 875, band, 72, 10);
                    Array.Copy(atlas, 875, band, 95, 10);
                    Array.Copy(atlas, 147, band, 151, 16);
                    Array.Copy(atlas, 231, band, 171, 6);
                    Array.Copy(atlas, 123, band, 187, 13);
                    Array.Copy(atlas, 341, band, 200, 18);
                    Array.Copy(atlas, 279, band, 218, 8);
                    Array.Copy(atlas, 269, band, 235, 6);
                    Array.Copy(atlas, 14, band, 247, 2);
                    Array.Copy(band, 72, band, 118, 33);
                    return;
                case 96 + 'S':
                    Array.Copy(atlas, 145, band, 28, 4);
                    Array.Copy(atlas, 471, band, 37, 19);
                    Array.Copy(atlas, 289, band, 56, 6);
                    Array.Copy(atlas, 982, band, 62, 13);
                    Array.Copy(atlas, 169, band, 77, 3);
                    Array.Copy(atlas, 387, band, 84, 13);
                    Array.Copy(atlas, 457, band, 101, 3);
                    Array.Copy(atlas, 324, band, 108, 12);
                    Array.Copy(atlas, 898, band, 125, 9);
                    Array.Copy(atlas, 914, band, 164, 10);
                    Array.Copy(atlas, 851, band, 177, 13);
                    Array.Copy(atlas, 924, band, 195, 7);
                    Array.Copy(atlas, 366, band, 202, 12);
                    Array.Copy(atlas, 231, band, 218, 7);
                    Array.Copy(atlas, 380, band, 235, 10);
                    Array.Copy(atlas, 147, band, 245, 2);
                    Array.Copy(band, 118, band, 141, 16);
                    return;
                case 96 + 'T':
                    Array.Copy(atlas, 664, band, 26, 71);
                    Array.Copy(atlas, 0, band, 118, 39);
                    Array.Copy(atlas, 664, band, 164, 71);
                    return;
                case 96 + 'U':
                    Array.Copy(atlas, 642, band, 26, 14);
                    Array.Copy(atlas, 24, band, 49, 15);
                    Array.Copy(atlas, 191, band, 84, 4);
                    Array.Copy(atlas, 169, band, 108, 3);
                    Array.Copy(atlas, 664, band, 132, 25);
                    Array.Copy(atlas, 169, band, 177, 3);
                    Array.Copy(atlas, 387, band, 199, 13);
                    Array.Copy(atlas, 26, band, 212, 13);
                    Array.Copy(atlas, 642, band, 233, 14);
                    return;
                case 96 + 'V':
                    Array.Copy(atlas, 431, band, 26, 4);
                    Array.Copy(atlas, 232, band, 49, 7);
                    Array.Copy(atlas, 968, band, 74, 9);
                    Array.Copy(atlas, 975, band, 100, 9);
                    Array.Copy(atlas, 231, band, 127, 7);
                    Array.Copy(atlas, 231, band, 150, 7);
                    Array.Copy(atlas, 975, band, 169, 9);
                    Array.Copy(atlas, 968, band, 189, 9);
                    Array.Copy(atlas, 232, band, 210, 7);
                    Array.Copy(atlas, 431, band, 233, 4);
                    return;
                case 96 + 'W':
                    Array.Copy(atlas, 0, band, 26, 39);
                    Array.Copy(atlas, 231, band, 82, 6);
                    Array.Copy(atlas, 269, band, 103, 6);
                    Array.Copy(atlas, 233, band, 124, 6);
                    Array.Copy(atlas, 233, band, 147, 6);
                    Array.Copy(atlas, 269, band, 172, 6);
                    Array.Copy(atlas, 231, band, 197, 6);
                    Array.Copy(atlas, 0, band, 210, 39);
                    return;
                case 96 + 'X':
                    Array.Copy(atlas, 733, band, 26, 25);
                    Array.Copy(atlas, 92, band, 51, 12);
                    Array.Copy(atlas, 496, band, 63, 13);
                    Array.Copy(atlas, 418, band, 76, 11);
                    Array.Copy(atlas, 424, band, 98, 10);
                    Array.Copy(atlas, 56, band, 123, 29);
                    Array.Copy(atlas, 424, band, 167, 10);
                    Array.Copy(atlas, 733, band, 233, 16);
                    Array.Copy(band, 73, band, 188, 14);
                    Array.Copy(band, 49, band, 210, 16);
                    return;
                case 96 + 'Y':
                    Array.Copy(atlas, 236, band, 26, 3);
                    Array.Copy(atlas, 234, band, 49, 5);
                    Array.Copy(atlas, 269, band, 73, 6);
                    Array.Copy(atlas, 269, band, 98, 6);
                    Array.Copy(atlas, 462, band, 123, 11);
                    Array.Copy(atlas, 462, band, 146, 11);
                    Array.Copy(atlas, 269, band, 167, 6);
                    Array.Copy(atlas, 269, band, 188, 6);
                    Array.Copy(atlas, 234, band, 210, 5);
                    Array.Copy(atlas, 236, band, 233, 3);
                    return;
                case 96 + 'Z':
                    Array.Copy(atlas, 37, band, 26, 16);
                    Array.Copy(atlas, 37, band, 49, 2);
                    Array.Copy(atlas, 231, band, 60, 5);
                    Array.Copy(atlas, 603, band, 72, 13);
                    Array.Copy(atlas, 324, band, 85, 12);
                    Array.Copy(atlas, 12, band, 103, 4);
                    Array.Copy(atlas, 557, band, 109, 11);
                    Array.Copy(atlas, 424, band, 124, 5);
                    Array.Copy(atlas, 325, band, 132, 11);
                    Array.Copy(atlas, 424, band, 145, 5);
                    Array.Copy(atlas, 325, band, 155, 11);
                    Array.Copy(atlas, 12, band, 167, 13);
                    Array.Copy(atlas, 233, band, 187, 6);
                    Array.Copy(atlas, 14, band, 201, 12);
                    Array.Copy(atlas, 473, band, 213, 13);
                    Array.Copy(atlas, 733, band, 233, 16);
                    return;
                case 96 + '[':
                    Array.Copy(atlas, 0, band, 93, 16);
                    Array.Copy(atlas, 81, band, 109, 10);
                    Array.Copy(atlas, 552, band, 157, 7);
                    Array.Copy(band, 96, band, 119, 22);
                    Array.Copy(band, 134, band, 180, 25);
                    return;
                case 96 + ']':
                    Array.Copy(atlas, 293, band, 70, 25);
                    Array.Copy(atlas, 552, band, 111, 7);
                    Array.Copy(atlas, 83, band, 134, 8);
                    Array.Copy(atlas, 0, band, 142, 16);
                    Array.Copy(atlas, 665, band, 181, 1);
                    Array.Copy(band, 135, band, 158, 23);
                    return;
                case 96 + '^':
                    Array.Copy(atlas, 664, band, 54, 2);
                    Array.Copy(atlas, 935, band, 75, 4);
                    Array.Copy(atlas, 424, band, 96, 5);
                    Array.Copy(atlas, 235, band, 118, 4);
                    Array.Copy(atlas, 235, band, 141, 4);
                    Array.Copy(atlas, 424, band, 165, 5);
                    Array.Copy(atlas, 935, band, 190, 27);
                    return;
                case 96 + '_':
                    Array.Copy(atlas, 664, band, 42, 71);
                    Array.Copy(atlas, 664, band, 134, 71);
                    Array.Copy(atlas, 664, band, 226, 25);
                    return;
                case 96 + '`':
                    Array.Copy(atlas, 664, band, 94, 25);
                    Array.Copy(atlas, 237, band, 119, 2);
                    Array.Copy(atlas, 935, band, 141, 27);
                    return;
                case 96 + 'a':
                    Array.Copy(atlas, 269, band, 35, 6);
                    Array.Copy(atlas, 231, band, 57, 8);
                    Array.Copy(atlas, 929, band, 76, 7);
                    Array.Copy(atlas, 169, band, 85, 3);
                    Array.Copy(atlas, 865, band, 99, 12);
                    Array.Copy(atlas, 865, band, 122, 12);
                    Array.Copy(atlas, 457, band, 191, 3);
                    Array.Copy(atlas, 869, band, 195, 8);
                    Array.Copy(atlas, 51, band, 215, 11);
                    Array.Copy(atlas, 409, band, 239, 10);
                    Array.Copy(band, 99, band, 145, 35);
                    return;
                case 96 + 'b':
                    Array.Copy(atlas, 0, band, 26, 52);
                    Array.Copy(atlas, 37, band, 86, 15);
                    Array.Copy(atlas, 102, band, 155, 16);
                    Array.Copy(atlas, 169, band, 177, 70);
                    Array.Copy(band, 63, band, 109, 38);
                    return;
                case 96 + 'c':
                    Array.Copy(atlas, 231, band, 32, 32);
                    Array.Copy(atlas, 137, band, 76, 35);
                    Array.Copy(atlas, 92, band, 122, 25);
                    Array.Copy(band, 109, band, 155, 38);
                    Array.Copy(band, 109, band, 201, 25);
                    return;
                case 96 + 'd':
                    Array.Copy(atlas, 231, band, 32, 32);
                    Array.Copy(atlas, 137, band, 76, 35);
                    Array.Copy(atlas, 92, band, 122, 25);
                    Array.Copy(atlas, 14, band, 201, 25);
                    Array.Copy(atlas, 0, band, 233, 16);
                    Array.Copy(band, 109, band, 155, 38);
                    return;
                case 96 + 'e':
                    Array.Copy(atlas, 231, band, 32, 32);
                    Array.Copy(atlas, 129, band, 76, 12);
                    Array.Copy(atlas, 124, band, 99, 3);
                    Array.Copy(atlas, 924, band, 104, 7);
                    Array.Copy(atlas, 398, band, 122, 7);
                    Array.Copy(atlas, 102, band, 155, 16);
                    Array.Copy(atlas, 552, band, 173, 7);
                    Array.Copy(atlas, 129, band, 191, 7);
                    Array.Copy(atlas, 733, band, 201, 16);
                    Array.Copy(atlas, 81, band, 217, 9);
                    Array.Copy(atlas, 231, band, 239, 5);
                    Array.Copy(band, 109, band, 132, 20);
                    return;
                case 96 + 'f':
                    Array.Copy(atlas, 664, band, 31, 48);
                    Array.Copy(atlas, 641, band, 96, 14);
                    Array.Copy(atlas, 604, band, 110, 17);
                    Array.Copy(atlas, 9, band, 127, 16);
                    Array.Copy(atlas, 293, band, 146, 25);
                    Array.Copy(band, 141, band, 187, 30);
                    return;
                case 96 + 'g':
                    Array.Copy(atlas, 231, band, 32, 32);
                    Array.Copy(atlas, 137, band, 76, 12);
                    Array.Copy(atlas, 747, band, 90, 12);
                    Array.Copy(atlas, 928, band, 108, 7);
                    Array.Copy(atlas, 92, band, 122, 12);
                    Array.Copy(atlas, 324, band, 181, 12);
                    Array.Copy(atlas, 261, band, 201, 6);
                    Array.Copy(atlas, 24, band, 214, 15);
                    Array.Copy(atlas, 642, band, 237, 14);
                    Array.Copy(band, 113, band, 136, 21);
                    Array.Copy(band, 113, band, 159, 21);
                    return;
                case 96 + 'h':
                    Array.Copy(atlas, 0, band, 26, 52);
                    Array.Copy(atlas, 664, band, 99, 71);
                    Array.Copy(atlas, 238, band, 170, 1);
                    Array.Copy(atlas, 191, band, 191, 4);
                    Array.Copy(atlas, 51, band, 215, 11);
                    Array.Copy(atlas, 409, band, 239, 10);
                    return;
                case 96 + 'i':
                    Array.Copy(atlas, 37, band, 63, 15);
                    Array.Copy(atlas, 37, band, 86, 15);
                    Array.Copy(atlas, 875, band, 109, 10);
                    Array.Copy(atlas, 866, band, 119, 5);
                    Array.Copy(atlas, 6, band, 124, 10);
                    Array.Copy(atlas, 664, band, 178, 48);
                    Array.Copy(band, 117, band, 140, 17);
                    return;
                case 96 + 'j':
                    Array.Copy(atlas, 664, band, 67, 25);
                    Array.Copy(atlas, 733, band, 99, 25);
                    Array.Copy(atlas, 557, band, 136, 11);
                    Array.Copy(atlas, 928, band, 158, 7);
                    Array.Copy(atlas, 866, band, 165, 5);
                    Array.Copy(atlas, 642, band, 170, 14);
                    Array.Copy(atlas, 238, band, 205, 1);
                    Array.Copy(band, 163, band, 186, 19);
                    return;
                case 96 + 'k':
                    Array.Copy(atlas, 0, band, 26, 39);
                    Array.Copy(atlas, 664, band, 80, 25);
                    Array.Copy(atlas, 58, band, 125, 4);
                    Array.Copy(atlas, 260, band, 147, 7);
                    Array.Copy(atlas, 963, band, 169, 8);
                    Array.Copy(atlas, 238, band, 177, 1);
                    Array.Copy(atlas, 13, band, 191, 3);
                    Array.Copy(atlas, 191, band, 198, 18);
                    Array.Copy(atlas, 936, band, 223, 26);
                    return;
                case 96 + 'l':
                    Array.Copy(atlas, 664, band, 49, 71);
                    Array.Copy(atlas, 643, band, 120, 13);
                    Array.Copy(atlas, 0, band, 141, 15);
                    Array.Copy(atlas, 238, band, 156, 1);
                    Array.Copy(atlas, 664, band, 178, 48);
                    return;
                case 96 + 'm':
                    Array.Copy(atlas, 27, band, 30, 35);
                    Array.Copy(atlas, 664, band, 76, 48);
                    Array.Copy(atlas, 238, band, 193, 1);
                    Array.Copy(atlas, 641, band, 214, 12);
                    Array.Copy(atlas, 462, band, 238, 11);
                    Array.Copy(band, 32, band, 124, 69);
                    return;
                case 96 + 'n':
                    Array.Copy(atlas, 27, band, 30, 35);
                    Array.Copy(atlas, 664, band, 76, 71);
                    Array.Copy(atlas, 236, band, 168, 3);
                    Array.Copy(atlas, 191, band, 191, 4);
                    Array.Copy(atlas, 51, band, 215, 11);
                    Array.Copy(atlas, 409, band, 239, 10);
                    return;
                case 96 + 'o':
                    Array.Copy(atlas, 231, band, 32, 32);
                    Array.Copy(atlas, 137, band, 76, 35);
                    Array.Copy(atlas, 92, band, 122, 25);
                    Array.Copy(atlas, 102, band, 155, 16);
                    Array.Copy(atlas, 169, band, 177, 70);
                    return;
                case 96 + 'p':
                    Array.Copy(atlas, 0, band, 30, 39);
                    Array.Copy(atlas, 92, band, 76, 25);
                    Array.Copy(atlas, 37, band, 109, 15);
                    Array.Copy(atlas, 162, band, 170, 77);
                    Array.Copy(band, 86, band, 132, 38);
                    return;
                case 96 + 'q':
                    Array.Copy(atlas, 231, band, 32, 32);
                    Array.Copy(atlas, 137, band, 76, 35);
                    Array.Copy(atlas, 92, band, 122, 25);
                    Array.Copy(atlas, 37, band, 201, 25);
                    Array.Copy(atlas, 12, band, 226, 27);
                    Array.Copy(band, 109, band, 155, 38);
                    return;
                case 96 + 'r':
                    Array.Copy(atlas, 27, band, 53, 35);
                    Array.Copy(atlas, 236, band, 100, 3);
                    Array.Copy(atlas, 457, band, 122, 3);
                    Array.Copy(atlas, 664, band, 145, 71);
                    return;
                case 96 + 's':
                    Array.Copy(atlas, 424, band, 31, 5);
                    Array.Copy(atlas, 283, band, 53, 12);
                    Array.Copy(atlas, 924, band, 76, 7);
                    Array.Copy(atlas, 37, band, 86, 15);
                    Array.Copy(atlas, 169, band, 200, 3);
                    Array.Copy(atlas, 278, band, 214, 12);
                    Array.Copy(atlas, 424, band, 243, 5);
                    Array.Copy(band, 81, band, 104, 20);
                    Array.Copy(band, 81, band, 127, 43);
                    Array.Copy(band, 81, band, 173, 25);
                    return;
                case 96 + 't':
                    Array.Copy(atlas, 664, band, 30, 48);
                    Array.Copy(atlas, 642, band, 96, 14);
                    Array.Copy(atlas, 0, band, 119, 14);
                    Array.Copy(atlas, 148, band, 133, 14);
                    Array.Copy(atlas, 169, band, 154, 3);
                    Array.Copy(atlas, 92, band, 168, 25);
                    Array.Copy(band, 155, band, 201, 25);
                    return;
                case 96 + 'u':
                    Array.Copy(atlas, 464, band, 30, 10);
                    Array.Copy(atlas, 51, band, 53, 11);
                    Array.Copy(atlas, 191, band, 84, 4);
                    Array.Copy(atlas, 169, band, 108, 3);
                    Array.Copy(atlas, 664, band, 132, 71);
                    Array.Copy(atlas, 27, band, 214, 35);
                    return;
                case 96 + 'v':
                    Array.Copy(atlas, 236, band, 30, 3);
                    Array.Copy(atlas, 270, band, 53, 6);
                    Array.Copy(atlas, 451, band, 77, 7);
                    Array.Copy(atlas, 269, band, 103, 7);
                    Array.Copy(atlas, 451, band, 128, 6);
                    Array.Copy(atlas, 451, band, 151, 6);
                    Array.Copy(atlas, 269, band, 172, 7);
                    Array.Copy(atlas, 451, band, 192, 7);
                    Array.Copy(atlas, 270, band, 214, 6);
                    Array.Copy(atlas, 236, band, 237, 3);
                    return;
                case 96 + 'w':
                    Array.Copy(atlas, 463, band, 30, 11);
                    Array.Copy(atlas, 644, band, 53, 12);
                    Array.Copy(atlas, 169, band, 85, 3);
                    Array.Copy(atlas, 60, band, 109, 2);
                    Array.Copy(atlas, 53, band, 125, 9);
                    Array.Copy(atlas, 53, band, 148, 9);
                    Array.Copy(atlas, 664, band, 178, 25);
                    Array.Copy(atlas, 27, band, 214, 35);
                    return;
                case 96 + 'x':
                    Array.Copy(atlas, 92, band, 53, 25);
                    Array.Copy(atlas, 418, band, 78, 10);
                    Array.Copy(atlas, 424, band, 100, 10);
                    Array.Copy(atlas, 269, band, 125, 6);
                    Array.Copy(atlas, 269, band, 148, 6);
                    Array.Copy(atlas, 424, band, 169, 10);
                    Array.Copy(atlas, 416, band, 191, 12);
                    Array.Copy(atlas, 92, band, 214, 12);
                    return;
                case 96 + 'y':
                    Array.Copy(atlas, 464, band, 30, 10);
                    Array.Copy(atlas, 51, band, 53, 11);
                    Array.Copy(atlas, 123, band, 84, 4);
                    Array.Copy(atlas, 60, band, 90, 2);
                    Array.Copy(atlas, 928, band, 108, 7);
                    Array.Copy(atlas, 865, band, 132, 6);
                    Array.Copy(atlas, 169, band, 181, 3);
                    Array.Copy(atlas, 261, band, 201, 6);
                    Array.Copy(atlas, 24, band, 214, 15);
                    Array.Copy(atlas, 642, band, 237, 14);
                    Array.Copy(band, 109, band, 155, 25);
                    return;
                case 96 + 'z':
                    Array.Copy(atlas, 14, band, 53, 12);
                    Array.Copy(atlas, 380, band, 76, 10);
                    Array.Copy(atlas, 37, band, 86, 15);
                    Array.Copy(atlas, 260, band, 105, 6);
                    Array.Copy(atlas, 964, band, 122, 8);
                    Array.Copy(atlas, 37, band, 132, 15);
                    Array.Copy(atlas, 286, band, 148, 9);
                    Array.Copy(atlas, 11, band, 168, 5);
                    Array.Copy(atlas, 37, band, 178, 16);
                    Array.Copy(atlas, 148, band, 194, 1);
                    Array.Copy(atlas, 37, band, 201, 15);
                    Array.Copy(atlas, 664, band, 224, 2);
                    return;
                case 96 + '{':
                    Array.Copy(atlas, 664, band, 79, 25);
                    Array.Copy(atlas, 641, band, 117, 14);
                    Array.Copy(atlas, 416, band, 131, 12);
                    Array.Copy(atlas, 970, band, 143, 13);
                    Array.Copy(atlas, 287, band, 156, 31);
                    Array.Copy(atlas, 664, band, 203, 2);
                    return;
                case 96 + '|':
                    Array.Copy(atlas, 0, band, 116, 16);
                    Array.Copy(atlas, 81, band, 132, 10);
                    Array.Copy(band, 119, band, 142, 17);
                    return;
                case 96 + '}':
                    Array.Copy(atlas, 293, band, 70, 25);
                    Array.Copy(atlas, 278, band, 111, 11);
                    Array.Copy(atlas, 972, band, 122, 11);
                    Array.Copy(atlas, 417, band, 133, 11);
                    Array.Copy(atlas, 642, band, 144, 14);
                    Array.Copy(atlas, 664, band, 171, 25);
                    return;
            }
        }

        public static void DrawLarge(int letter, ushort[] atlas, ushort[] band)
        {
            switch (letter)
            {
                case 0 + ' ':
                    return;
                case 0 + '!':
                    Array.Copy(atlas, 740, band, 176, 16);
                    Array.Copy(atlas, 101, band, 192, 13);
                    Array.Copy(atlas, 140, band, 207, 29);
                    Array.Copy(atlas, 140, band, 238, 29);
                    Array.Copy(atlas, 452, band, 269, 5);
                    Array.Copy(atlas, 991, band, 300, 5);
                    return;
                case 0 + '"':
                    Array.Copy(atlas, 448, band, 127, 9);
                    Array.Copy(atlas, 448, band, 158, 9);
                    Array.Copy(atlas, 448, band, 189, 9);
                    Array.Copy(band, 127, band, 251, 71);
                    return;
                case 0 + '#':
                    Array.Copy(atlas, 1093, band, 41, 41);
                    Array.Copy(atlas, 1093, band, 103, 10);
                    Array.Copy(atlas, 692, band, 128, 21);
                    Array.Copy(atlas, 692, band, 159, 21);
                    Array.Copy(atlas, 692, band, 190, 21);
                    Array.Copy(band, 103, band, 227, 108);
                    Array.Copy(band, 41, band, 351, 72);
                    return;
                case 0 + '$':
                    Array.Copy(atlas, 1510, band, 38, 14);
                    Array.Copy(atlas, 995, band, 52, 24);
                    Array.Copy(atlas, 207, band, 76, 10);
                    Array.Copy(atlas, 104, band, 98, 10);
                    Array.Copy(atlas, 1318, band, 112, 5);
                    Array.Copy(atlas, 790, band, 128, 21);
                    Array.Copy(atlas, 1362, band, 159, 12);
                    Array.Copy(atlas, 216, band, 176, 4);
                    Array.Copy(atlas, 87, band, 187, 58);
                    Array.Copy(atlas, 118, band, 249, 27);
                    Array.Copy(atlas, 798, band, 283, 13);
                    Array.Copy(atlas, 961, band, 300, 4);
                    Array.Copy(atlas, 1251, band, 314, 13);
                    Array.Copy(atlas, 722, band, 330, 5);
                    Array.Copy(atlas, 109, band, 346, 19);
                    Array.Copy(atlas, 289, band, 378, 4);
                    Array.Copy(atlas, 63, band, 386, 9);
                    Array.Copy(atlas, 1433, band, 419, 6);
                    return;
                case 0 + '%':
                    Array.Copy(atlas, 400, band, 35, 7);
                    Array.Copy(atlas, 424, band, 50, 2);
                    Array.Copy(atlas, 533, band, 65, 9);
                    Array.Copy(atlas, 423, band, 80, 3);
                    Array.Copy(atlas, 205, band, 96, 9);
                    Array.Copy(atlas, 423, band, 110, 19);
                    Array.Copy(atlas, 207, band, 129, 7);
                    Array.Copy(atlas, 754, band, 140, 22);
                    Array.Copy(atlas, 1496, band, 162, 11);
                    Array.Copy(atlas, 1494, band, 190, 13);
                    Array.Copy(atlas, 289, band, 229, 4);
                    Array.Copy(atlas, 302, band, 259, 14);
                    Array.Copy(atlas, 302, band, 289, 7);
                    Array.Copy(atlas, 639, band, 296, 9);
                    Array.Copy(atlas, 63, band, 319, 3);
                    Array.Copy(atlas, 1363, band, 326, 10);
                    Array.Copy(atlas, 1406, band, 349, 10);
                    Array.Copy(atlas, 1365, band, 359, 8);
                    Array.Copy(atlas, 1268, band, 379, 13);
                    Array.Copy(atlas, 536, band, 392, 6);
                    Array.Copy(atlas, 1415, band, 410, 11);
                    Array.Copy(atlas, 309, band, 421, 7);
                    return;
                case 0 + '&':
                    Array.Copy(atlas, 1433, band, 48, 6);
                    Array.Copy(atlas, 1150, band, 67, 14);
                    Array.Copy(atlas, 536, band, 81, 6);
                    Array.Copy(atlas, 107, band, 97, 7);
                    Array.Copy(atlas, 702, band, 107, 24);
                    Array.Copy(atlas, 68, band, 131, 10);
                    Array.Copy(atlas, 1281, band, 141, 9);
                    Array.Copy(atlas, 1566, band, 158, 13);
                    Array.Copy(atlas, 1438, band, 171, 10);
                    Array.Copy(atlas, 1583, band, 189, 13);
                    Array.Copy(atlas, 530, band, 223, 11);
                    Array.Copy(atlas, 206, band, 234, 9);
                    Array.Copy(atlas, 63, band, 251, 23);
                    Array.Copy(atlas, 106, band, 283, 8);
                    Array.Copy(atlas, 63, band, 294, 10);
                    Array.Copy(atlas, 1285, band, 315, 6);
                    Array.Copy(atlas, 63, band, 327, 8);
                    Array.Copy(atlas, 63, band, 356, 11);
                    Array.Copy(atlas, 1045, band, 387, 34);
                    Array.Copy(atlas, 1289, band, 421, 8);
                    Array.Copy(band, 171, band, 202, 21);
                    return;
                case 0 + '\'':
                    Array.Copy(atlas, 448, band, 189, 9);
                    Array.Copy(atlas, 448, band, 220, 9);
                    Array.Copy(atlas, 448, band, 251, 9);
                    return;
                case 0 + '(':
                    Array.Copy(atlas, 375, band, 132, 14);
                    Array.Copy(atlas, 86, band, 161, 17);
                    Array.Copy(atlas, 3, band, 178, 1);
                    Array.Copy(atlas, 86, band, 190, 21);
                    Array.Copy(atlas, 921, band, 211, 12);
                    Array.Copy(atlas, 1286, band, 223, 5);
                    Array.Copy(atlas, 400, band, 237, 7);
                    Array.Copy(atlas, 63, band, 249, 6);
                    Array.Copy(atlas, 203, band, 271, 13);
                    Array.Copy(atlas, 1582, band, 303, 10);
                    Array.Copy(atlas, 3, band, 313, 25);
                    return;
                case 0 + ')':
                    Array.Copy(atlas, 1, band, 125, 27);
                    Array.Copy(atlas, 453, band, 156, 4);
                    Array.Copy(atlas, 1582, band, 179, 14);
                    Array.Copy(atlas, 537, band, 209, 5);
                    Array.Copy(atlas, 271, band, 219, 9);
                    Array.Copy(atlas, 400, band, 237, 7);
                    Array.Copy(atlas, 86, band, 252, 21);
                    Array.Copy(atlas, 3, band, 273, 1);
                    Array.Copy(atlas, 86, band, 285, 17);
                    Array.Copy(atlas, 756, band, 302, 17);
                    Array.Copy(atlas, 376, band, 319, 13);
                    return;
                case 0 + '*':
                    Array.Copy(atlas, 38, band, 72, 10);
                    Array.Copy(atlas, 527, band, 103, 10);
                    Array.Copy(atlas, 315, band, 134, 10);
                    Array.Copy(atlas, 449, band, 166, 8);
                    Array.Copy(atlas, 442, band, 193, 15);
                    Array.Copy(atlas, 442, band, 224, 15);
                    Array.Copy(atlas, 442, band, 255, 15);
                    Array.Copy(atlas, 449, band, 290, 34);
                    Array.Copy(atlas, 319, band, 324, 6);
                    Array.Copy(atlas, 40, band, 384, 8);
                    Array.Copy(band, 103, band, 351, 33);
                    return;
                case 0 + '+':
                    Array.Copy(atlas, 816, band, 45, 96);
                    Array.Copy(atlas, 454, band, 169, 3);
                    Array.Copy(atlas, 1012, band, 194, 44);
                    Array.Copy(atlas, 574, band, 238, 32);
                    Array.Copy(band, 45, band, 293, 127);
                    return;
                case 0 + ',':
                    Array.Copy(atlas, 625, band, 176, 9);
                    Array.Copy(atlas, 448, band, 207, 9);
                    Array.Copy(atlas, 639, band, 238, 9);
                    Array.Copy(atlas, 534, band, 269, 8);
                    Array.Copy(atlas, 1433, band, 300, 6);
                    return;
                case 0 + '-':
                    Array.Copy(atlas, 816, band, 76, 96);
                    Array.Copy(atlas, 816, band, 200, 96);
                    Array.Copy(atlas, 816, band, 324, 65);
                    return;
                case 0 + '.':
                    Array.Copy(atlas, 991, band, 176, 5);
                    Array.Copy(atlas, 452, band, 207, 5);
                    Array.Copy(atlas, 452, band, 238, 5);
                    Array.Copy(atlas, 452, band, 269, 5);
                    Array.Copy(atlas, 991, band, 300, 5);
                    return;
                case 0 + '/':
                    Array.Copy(atlas, 0, band, 85, 4);
                    Array.Copy(atlas, 63, band, 114, 6);
                    Array.Copy(atlas, 533, band, 142, 9);
                    Array.Copy(atlas, 85, band, 170, 9);
                    Array.Copy(atlas, 639, band, 228, 9);
                    Array.Copy(atlas, 536, band, 344, 6);
                    Array.Copy(atlas, 45, band, 375, 4);
                    Array.Copy(band, 150, band, 179, 21);
                    Array.Copy(band, 143, band, 200, 28);
                    Array.Copy(band, 171, band, 256, 37);
                    Array.Copy(band, 179, band, 293, 29);
                    return;
                case 0 + '0':
                    Array.Copy(atlas, 633, band, 38, 154);
                    Array.Copy(atlas, 138, band, 197, 7);
                    Array.Copy(atlas, 756, band, 285, 20);
                    Array.Copy(atlas, 722, band, 313, 23);
                    Array.Copy(atlas, 692, band, 345, 21);
                    Array.Copy(atlas, 662, band, 377, 19);
                    Array.Copy(atlas, 633, band, 410, 15);
                    Array.Copy(band, 178, band, 209, 26);
                    Array.Copy(band, 178, band, 240, 45);
                    return;
                case 0 + '1':
                    Array.Copy(atlas, 1, band, 69, 3);
                    Array.Copy(atlas, 1232, band, 85, 18);
                    Array.Copy(atlas, 228, band, 116, 17);
                    Array.Copy(atlas, 929, band, 159, 22);
                    Array.Copy(atlas, 122, band, 189, 85);
                    Array.Copy(atlas, 816, band, 302, 96);
                    Array.Copy(band, 71, band, 133, 17);
                    return;
                case 0 + '2':
                    Array.Copy(atlas, 289, band, 37, 4);
                    Array.Copy(atlas, 709, band, 53, 17);
                    Array.Copy(atlas, 679, band, 70, 18);
                    Array.Copy(atlas, 536, band, 97, 6);
                    Array.Copy(atlas, 139, band, 113, 6);
                    Array.Copy(atlas, 961, band, 127, 4);
                    Array.Copy(atlas, 600, band, 143, 19);
                    Array.Copy(atlas, 212, band, 173, 64);
                    Array.Copy(atlas, 217, band, 240, 14);
                    Array.Copy(atlas, 1374, band, 262, 105);
                    Array.Copy(atlas, 417, band, 377, 9);
                    Array.Copy(atlas, 1232, band, 395, 20);
                    Array.Copy(atlas, 48, band, 415, 14);
                    return;
                case 0 + '3':
                    Array.Copy(atlas, 289, band, 37, 17);
                    Array.Copy(atlas, 421, band, 67, 5);
                    Array.Copy(atlas, 676, band, 81, 21);
                    Array.Copy(atlas, 951, band, 102, 14);
                    Array.Copy(atlas, 711, band, 116, 46);
                    Array.Copy(atlas, 142, band, 167, 3);
                    Array.Copy(atlas, 216, band, 177, 15);
                    Array.Copy(atlas, 1201, band, 198, 34);
                    Array.Copy(atlas, 1365, band, 285, 10);
                    Array.Copy(atlas, 1522, band, 301, 16);
                    Array.Copy(atlas, 1359, band, 320, 16);
                    Array.Copy(atlas, 692, band, 345, 21);
                    Array.Copy(atlas, 279, band, 376, 10);
                    Array.Copy(atlas, 416, band, 386, 10);
                    Array.Copy(atlas, 1251, band, 409, 16);
                    Array.Copy(band, 178, band, 240, 45);
                    return;
                case 0 + '4':
                    Array.Copy(atlas, 816, band, 48, 3);
                    Array.Copy(atlas, 1318, band, 77, 5);
                    Array.Copy(atlas, 63, band, 106, 7);
                    Array.Copy(atlas, 63, band, 135, 9);
                    Array.Copy(atlas, 1260, band, 164, 11);
                    Array.Copy(atlas, 479, band, 193, 13);
                    Array.Copy(atlas, 1359, band, 222, 7);
                    Array.Copy(atlas, 423, band, 234, 23);
                    Array.Copy(atlas, 363, band, 257, 11);
                    Array.Copy(atlas, 122, band, 282, 85);
                    Array.Copy(atlas, 816, band, 389, 34);
                    return;
                case 0 + '5':
                    Array.Copy(atlas, 289, band, 50, 4);
                    Array.Copy(atlas, 134, band, 65, 11);
                    Array.Copy(atlas, 421, band, 81, 5);
                    Array.Copy(atlas, 134, band, 96, 11);
                    Array.Copy(atlas, 63, band, 112, 6);
                    Array.Copy(atlas, 134, band, 127, 11);
                    Array.Copy(atlas, 1160, band, 145, 16);
                    Array.Copy(atlas, 1414, band, 166, 15);
                    Array.Copy(atlas, 1406, band, 189, 11);
                    Array.Copy(atlas, 921, band, 293, 12);
                    Array.Copy(atlas, 1142, band, 313, 53);
                    Array.Copy(atlas, 142, band, 375, 3);
                    Array.Copy(atlas, 446, band, 385, 40);
                    Array.Copy(band, 178, band, 209, 22);
                    Array.Copy(band, 178, band, 240, 53);
                    return;
                case 0 + '6':
                    Array.Copy(atlas, 387, band, 39, 14);
                    Array.Copy(atlas, 86, band, 68, 18);
                    Array.Copy(atlas, 693, band, 98, 20);
                    Array.Copy(atlas, 1261, band, 128, 10);
                    Array.Copy(atlas, 722, band, 145, 5);
                    Array.Copy(atlas, 790, band, 158, 11);
                    Array.Copy(atlas, 1522, band, 177, 15);
                    Array.Copy(atlas, 207, band, 192, 8);
                    Array.Copy(atlas, 217, band, 209, 14);
                    Array.Copy(atlas, 921, band, 293, 12);
                    Array.Copy(atlas, 1142, band, 313, 53);
                    Array.Copy(atlas, 446, band, 385, 40);
                    Array.Copy(band, 197, band, 228, 26);
                    Array.Copy(band, 197, band, 259, 34);
                    return;
                case 0 + '7':
                    Array.Copy(atlas, 816, band, 34, 96);
                    Array.Copy(atlas, 454, band, 158, 3);
                    Array.Copy(atlas, 1479, band, 177, 15);
                    Array.Copy(atlas, 63, band, 205, 7);
                    Array.Copy(atlas, 228, band, 220, 18);
                    Array.Copy(atlas, 1080, band, 238, 16);
                    Array.Copy(atlas, 278, band, 260, 12);
                    Array.Copy(atlas, 619, band, 282, 7);
                    Array.Copy(atlas, 279, band, 289, 11);
                    Array.Copy(atlas, 275, band, 313, 15);
                    Array.Copy(atlas, 637, band, 344, 11);
                    Array.Copy(atlas, 534, band, 375, 8);
                    Array.Copy(atlas, 537, band, 406, 5);
                    return;
                case 0 + '8':
                    Array.Copy(atlas, 1359, band, 46, 7);
                    Array.Copy(atlas, 400, band, 67, 19);
                    Array.Copy(atlas, 86, band, 97, 21);
                    Array.Copy(atlas, 1534, band, 127, 23);
                    Array.Copy(atlas, 1503, band, 158, 23);
                    Array.Copy(atlas, 1192, band, 189, 43);
                    Array.Copy(atlas, 1503, band, 282, 54);
                    Array.Copy(atlas, 86, band, 345, 21);
                    Array.Copy(atlas, 400, band, 377, 19);
                    Array.Copy(atlas, 1359, band, 418, 7);
                    Array.Copy(band, 178, band, 240, 34);
                    return;
                case 0 + '9':
                    Array.Copy(atlas, 73, band, 38, 8);
                    Array.Copy(atlas, 446, band, 67, 11);
                    Array.Copy(atlas, 1182, band, 97, 22);
                    Array.Copy(atlas, 1150, band, 127, 15);
                    Array.Copy(atlas, 1383, band, 147, 15);
                    Array.Copy(atlas, 216, band, 169, 4);
                    Array.Copy(atlas, 217, band, 178, 14);
                    Array.Copy(atlas, 216, band, 270, 15);
                    Array.Copy(atlas, 1084, band, 285, 19);
                    Array.Copy(atlas, 350, band, 304, 31);
                    Array.Copy(atlas, 693, band, 345, 20);
                    Array.Copy(atlas, 663, band, 377, 18);
                    Array.Copy(atlas, 1534, band, 410, 14);
                    Array.Copy(band, 170, band, 201, 22);
                    Array.Copy(band, 170, band, 232, 34);
                    return;
                case 0 + ':':
                    Array.Copy(atlas, 1150, band, 166, 15);
                    Array.Copy(atlas, 140, band, 197, 5);
                    Array.Copy(atlas, 452, band, 207, 5);
                    Array.Copy(atlas, 1150, band, 290, 15);
                    Array.Copy(band, 197, band, 228, 15);
                    Array.Copy(band, 197, band, 259, 15);
                    return;
                case 0 + ';':
                    Array.Copy(atlas, 1150, band, 166, 15);
                    Array.Copy(atlas, 1, band, 182, 3);
                    Array.Copy(atlas, 140, band, 197, 5);
                    Array.Copy(atlas, 417, band, 207, 9);
                    Array.Copy(atlas, 726, band, 276, 19);
                    Array.Copy(atlas, 1433, band, 300, 6);
                    Array.Copy(band, 197, band, 228, 18);
                    Array.Copy(band, 184, band, 246, 30);
                    return;
                case 0 + '<':
                    Array.Copy(atlas, 1, band, 76, 3);
                    Array.Copy(atlas, 991, band, 106, 5);
                    Array.Copy(atlas, 63, band, 136, 6);
                    Array.Copy(atlas, 450, band, 167, 7);
                    Array.Copy(atlas, 327, band, 197, 9);
                    Array.Copy(atlas, 784, band, 227, 11);
                    Array.Copy(atlas, 909, band, 257, 12);
                    Array.Copy(atlas, 1131, band, 287, 14);
                    Array.Copy(atlas, 335, band, 317, 16);
                    Array.Copy(atlas, 347, band, 348, 16);
                    Array.Copy(atlas, 25, band, 379, 16);
                    return;
                case 0 + '=':
                    Array.Copy(atlas, 1093, band, 41, 41);
                    Array.Copy(atlas, 1093, band, 103, 41);
                    Array.Copy(band, 41, band, 165, 103);
                    Array.Copy(band, 41, band, 289, 134);
                    return;
                case 0 + '>':
                    Array.Copy(atlas, 25, band, 69, 16);
                    Array.Copy(atlas, 347, band, 100, 16);
                    Array.Copy(atlas, 335, band, 131, 16);
                    Array.Copy(atlas, 1131, band, 163, 14);
                    Array.Copy(atlas, 909, band, 195, 12);
                    Array.Copy(atlas, 784, band, 227, 11);
                    Array.Copy(atlas, 327, band, 259, 9);
                    Array.Copy(atlas, 450, band, 291, 7);
                    Array.Copy(atlas, 63, band, 322, 6);
                    Array.Copy(atlas, 991, band, 354, 5);
                    Array.Copy(atlas, 1, band, 386, 3);
                    return;
                case 0 + '?':
                    Array.Copy(atlas, 289, band, 37, 4);
                    Array.Copy(atlas, 63, band, 66, 6);
                    Array.Copy(atlas, 536, band, 97, 6);
                    Array.Copy(atlas, 1296, band, 127, 4);
                    Array.Copy(atlas, 538, band, 158, 4);
                    Array.Copy(atlas, 1160, band, 176, 16);
                    Array.Copy(atlas, 320, band, 200, 11);
                    Array.Copy(atlas, 219, band, 211, 12);
                    Array.Copy(atlas, 108, band, 230, 6);
                    Array.Copy(atlas, 140, band, 238, 16);
                    Array.Copy(atlas, 479, band, 260, 7);
                    Array.Copy(atlas, 602, band, 269, 17);
                    Array.Copy(atlas, 1150, band, 290, 15);
                    Array.Copy(atlas, 618, band, 313, 12);
                    Array.Copy(atlas, 447, band, 345, 10);
                    Array.Copy(atlas, 533, band, 376, 9);
                    Array.Copy(atlas, 991, band, 409, 5);
                    return;
                case 0 + 'A':
                    Array.Copy(atlas, 288, band, 52, 5);
                    Array.Copy(atlas, 85, band, 79, 9);
                    Array.Copy(atlas, 375, band, 106, 13);
                    Array.Copy(atlas, 387, band, 133, 15);
                    Array.Copy(atlas, 85, band, 160, 15);
                    Array.Copy(atlas, 389, band, 189, 13);
                    Array.Copy(atlas, 423, band, 203, 25);
                    Array.Copy(atlas, 801, band, 228, 9);
                    Array.Copy(atlas, 85, band, 284, 15);
                    Array.Copy(atlas, 387, band, 319, 15);
                    Array.Copy(atlas, 375, band, 354, 13);
                    Array.Copy(atlas, 85, band, 389, 9);
                    Array.Copy(atlas, 288, band, 424, 5);
                    Array.Copy(band, 189, band, 251, 17);
                    return;
                case 0 + 'B':
                    Array.Copy(atlas, 122, band, 34, 85);
                    Array.Copy(atlas, 1192, band, 127, 43);
                    Array.Copy(atlas, 1503, band, 282, 54);
                    Array.Copy(atlas, 86, band, 345, 21);
                    Array.Copy(atlas, 400, band, 377, 19);
                    Array.Copy(atlas, 1359, band, 418, 7);
                    Array.Copy(band, 116, band, 178, 54);
                    Array.Copy(band, 116, band, 240, 34);
                    return;
                case 0 + 'C':
                    Array.Copy(atlas, 633, band, 38, 154);
                    Array.Copy(atlas, 217, band, 209, 14);
                    Array.Copy(atlas, 756, band, 285, 20);
                    Array.Copy(atlas, 1296, band, 313, 23);
                    Array.Copy(atlas, 536, band, 345, 6);
                    Array.Copy(atlas, 63, band, 360, 6);
                    Array.Copy(atlas, 63, band, 376, 6);
                    Array.Copy(atlas, 536, band, 391, 6);
                    Array.Copy(atlas, 289, band, 409, 17);
                    Array.Copy(band, 178, band, 240, 45);
                    return;
                case 0 + 'D':
                    Array.Copy(atlas, 122, band, 34, 85);
                    Array.Copy(atlas, 572, band, 127, 23);
                    Array.Copy(atlas, 572, band, 158, 23);
                    Array.Copy(atlas, 753, band, 251, 23);
                    Array.Copy(atlas, 1296, band, 282, 23);
                    Array.Copy(atlas, 537, band, 314, 5);
                    Array.Copy(atlas, 1318, band, 330, 5);
                    Array.Copy(atlas, 86, band, 345, 20);
                    Array.Copy(atlas, 634, band, 382, 14);
                    Array.Copy(atlas, 387, band, 410, 15);
                    Array.Copy(band, 127, band, 189, 54);
                    Array.Copy(band, 318, band, 365, 17);
                    return;
                case 0 + 'E':
                    Array.Copy(atlas, 122, band, 34, 85);
                    Array.Copy(atlas, 1192, band, 127, 43);
                    Array.Copy(atlas, 217, band, 364, 14);
                    Array.Copy(atlas, 217, band, 395, 14);
                    Array.Copy(atlas, 142, band, 426, 3);
                    Array.Copy(band, 116, band, 178, 54);
                    Array.Copy(band, 116, band, 240, 116);
                    return;
                case 0 + 'F':
                    Array.Copy(atlas, 122, band, 34, 85);
                    Array.Copy(atlas, 1223, band, 127, 12);
                    Array.Copy(atlas, 1223, band, 158, 12);
                    Array.Copy(atlas, 816, band, 375, 34);
                    Array.Copy(band, 127, band, 189, 43);
                    Array.Copy(band, 127, band, 251, 105);
                    return;
                case 0 + 'G':
                    Array.Copy(atlas, 633, band, 38, 154);
                    Array.Copy(atlas, 1201, band, 209, 34);
                    Array.Copy(atlas, 1212, band, 251, 23);
                    Array.Copy(atlas, 360, band, 282, 14);
                    Array.Copy(atlas, 1522, band, 301, 16);
                    Array.Copy(atlas, 910, band, 324, 12);
                    Array.Copy(atlas, 202, band, 345, 14);
                    Array.Copy(atlas, 419, band, 359, 7);
                    Array.Copy(atlas, 63, band, 376, 6);
                    Array.Copy(atlas, 416, band, 386, 10);
                    Array.Copy(atlas, 289, band, 409, 4);
                    Array.Copy(atlas, 534, band, 417, 8);
                    return;
                case 0 + 'H':
                    Array.Copy(atlas, 122, band, 34, 85);
                    Array.Copy(atlas, 816, band, 136, 96);
                    Array.Copy(atlas, 816, band, 260, 65);
                    Array.Copy(atlas, 122, band, 344, 85);
                    return;
                case 0 + 'I':
                    Array.Copy(atlas, 572, band, 65, 23);
                    Array.Copy(atlas, 572, band, 96, 23);
                    Array.Copy(atlas, 122, band, 189, 85);
                    Array.Copy(band, 65, band, 127, 54);
                    Array.Copy(band, 65, band, 282, 116);
                    return;
                case 0 + 'J':
                    Array.Copy(atlas, 289, band, 50, 4);
                    Array.Copy(atlas, 536, band, 81, 6);
                    Array.Copy(atlas, 63, band, 112, 6);
                    Array.Copy(atlas, 1161, band, 146, 15);
                    Array.Copy(atlas, 216, band, 177, 15);
                    Array.Copy(atlas, 217, band, 209, 14);
                    Array.Copy(atlas, 216, band, 301, 15);
                    Array.Copy(atlas, 740, band, 331, 16);
                    Array.Copy(atlas, 662, band, 347, 19);
                    Array.Copy(atlas, 692, band, 375, 21);
                    Array.Copy(atlas, 189, band, 406, 19);
                    Array.Copy(band, 178, band, 240, 45);
                    return;
                case 0 + 'K':
                    Array.Copy(atlas, 122, band, 34, 85);
                    Array.Copy(atlas, 816, band, 136, 3);
                    Array.Copy(atlas, 1359, band, 165, 7);
                    Array.Copy(atlas, 63, band, 195, 9);
                    Array.Copy(atlas, 1353, band, 224, 13);
                    Array.Copy(atlas, 1251, band, 254, 15);
                    Array.Copy(atlas, 1359, band, 283, 7);
                    Array.Copy(atlas, 536, band, 296, 6);
                    Array.Copy(atlas, 1433, band, 313, 6);
                    Array.Copy(atlas, 63, band, 328, 6);
                    Array.Copy(atlas, 537, band, 344, 5);
                    Array.Copy(atlas, 536, band, 361, 6);
                    Array.Copy(atlas, 1, band, 375, 3);
                    Array.Copy(atlas, 1318, band, 393, 36);
                    return;
                case 0 + 'L':
                    Array.Copy(atlas, 122, band, 34, 85);
                    Array.Copy(atlas, 816, band, 147, 96);
                    Array.Copy(atlas, 142, band, 426, 3);
                    Array.Copy(band, 116, band, 271, 127);
                    return;
                case 0 + 'M':
                    Array.Copy(atlas, 122, band, 34, 85);
                    Array.Copy(atlas, 280, band, 127, 10);
                    Array.Copy(atlas, 85, band, 160, 9);
                    Array.Copy(atlas, 3, band, 203, 1);
                    Array.Copy(atlas, 450, band, 228, 7);
                    Array.Copy(atlas, 280, band, 313, 10);
                    Array.Copy(atlas, 122, band, 344, 85);
                    Array.Copy(band, 135, band, 169, 34);
                    Array.Copy(band, 194, band, 256, 10);
                    Array.Copy(band, 160, band, 284, 11);
                    return;
                case 0 + 'N':
                    Array.Copy(atlas, 122, band, 34, 85);
                    Array.Copy(atlas, 281, band, 127, 9);
                    Array.Copy(atlas, 533, band, 160, 9);
                    Array.Copy(atlas, 85, band, 193, 8);
                    Array.Copy(atlas, 129, band, 413, 16);
                    Array.Copy(band, 134, band, 201, 67);
                    Array.Copy(band, 134, band, 268, 67);
                    Array.Copy(band, 56, band, 335, 78);
                    return;
                case 0 + 'O':
                    Array.Copy(atlas, 633, band, 38, 154);
                    Array.Copy(atlas, 217, band, 209, 14);
                    Array.Copy(atlas, 756, band, 285, 20);
                    Array.Copy(atlas, 722, band, 313, 23);
                    Array.Copy(atlas, 692, band, 345, 21);
                    Array.Copy(atlas, 662, band, 377, 19);
                    Array.Copy(atlas, 633, band, 410, 15);
                    Array.Copy(band, 178, band, 240, 45);
                    return;
                case 0 + 'P':
                    Array.Copy(atlas, 122, band, 34, 85);
                    Array.Copy(atlas, 1445, band, 127, 15);
                    Array.Copy(atlas, 1445, band, 158, 15);
                    Array.Copy(atlas, 921, band, 285, 12);
                    Array.Copy(atlas, 1150, band, 313, 15);
                    Array.Copy(atlas, 444, band, 345, 13);
                    Array.Copy(atlas, 446, band, 377, 40);
                    Array.Copy(band, 127, band, 189, 46);
                    Array.Copy(band, 127, band, 251, 34);
                    return;
                case 0 + 'Q':
                    Array.Copy(atlas, 633, band, 38, 154);
                    Array.Copy(atlas, 217, band, 209, 14);
                    Array.Copy(atlas, 1, band, 236, 3);
                    Array.Copy(atlas, 217, band, 240, 14);
                    Array.Copy(atlas, 600, band, 267, 19);
                    Array.Copy(atlas, 63, band, 298, 7);
                    Array.Copy(atlas, 722, band, 313, 5);
                    Array.Copy(atlas, 1359, band, 330, 7);
                    Array.Copy(atlas, 184, band, 345, 24);
                    Array.Copy(atlas, 122, band, 377, 23);
                    Array.Copy(atlas, 633, band, 410, 15);
                    Array.Copy(atlas, 1, band, 428, 3);
                    return;
                case 0 + 'R':
                    Array.Copy(atlas, 122, band, 34, 85);
                    Array.Copy(atlas, 1445, band, 127, 15);
                    Array.Copy(atlas, 1445, band, 158, 15);
                    Array.Copy(atlas, 646, band, 235, 19);
                    Array.Copy(atlas, 420, band, 263, 6);
                    Array.Copy(atlas, 918, band, 282, 15);
                    Array.Copy(atlas, 537, band, 297, 5);
                    Array.Copy(atlas, 1150, band, 313, 15);
                    Array.Copy(atlas, 63, band, 328, 6);
                    Array.Copy(atlas, 101, band, 345, 13);
                    Array.Copy(atlas, 536, band, 361, 6);
                    Array.Copy(atlas, 134, band, 377, 11);
                    Array.Copy(atlas, 1318, band, 393, 5);
                    Array.Copy(atlas, 1359, band, 410, 7);
                    Array.Copy(atlas, 1, band, 426, 3);
                    Array.Copy(band, 127, band, 189, 46);
                    return;
                case 0 + 'S':
                    Array.Copy(atlas, 1433, band, 37, 6);
                    Array.Copy(atlas, 289, band, 50, 4);
                    Array.Copy(atlas, 279, band, 66, 10);
                    Array.Copy(atlas, 676, band, 81, 26);
                    Array.Copy(atlas, 1365, band, 107, 9);
                    Array.Copy(atlas, 260, band, 116, 15);
                    Array.Copy(atlas, 1318, band, 134, 5);
                    Array.Copy(atlas, 740, band, 145, 17);
                    Array.Copy(atlas, 1512, band, 167, 14);
                    Array.Copy(atlas, 1268, band, 189, 13);
                    Array.Copy(atlas, 217, band, 209, 14);
                    Array.Copy(atlas, 1435, band, 261, 13);
                    Array.Copy(atlas, 1512, band, 282, 14);
                    Array.Copy(atlas, 1522, band, 301, 16);
                    Array.Copy(atlas, 1438, band, 317, 10);
                    Array.Copy(atlas, 1281, band, 327, 9);
                    Array.Copy(atlas, 676, band, 361, 21);
                    Array.Copy(atlas, 63, band, 387, 9);
                    Array.Copy(atlas, 289, band, 409, 4);
                    Array.Copy(atlas, 1433, band, 420, 6);
                    Array.Copy(band, 199, band, 230, 24);
                    Array.Copy(band, 102, band, 345, 16);
                    return;
                case 0 + 'T':
                    Array.Copy(atlas, 816, band, 34, 96);
                    Array.Copy(atlas, 878, band, 158, 35);
                    Array.Copy(atlas, 126, band, 193, 81);
                    Array.Copy(band, 34, band, 282, 127);
                    return;
                case 0 + 'U':
                    Array.Copy(atlas, 189, band, 34, 19);
                    Array.Copy(atlas, 692, band, 65, 21);
                    Array.Copy(atlas, 123, band, 96, 22);
                    Array.Copy(atlas, 991, band, 145, 5);
                    Array.Copy(atlas, 1296, band, 177, 4);
                    Array.Copy(atlas, 816, band, 209, 65);
                    Array.Copy(atlas, 1296, band, 301, 4);
                    Array.Copy(atlas, 740, band, 331, 16);
                    Array.Copy(atlas, 662, band, 347, 19);
                    Array.Copy(atlas, 3, band, 424, 1);
                    Array.Copy(band, 65, band, 375, 49);
                    return;
                case 0 + 'V':
                    Array.Copy(atlas, 82, band, 34, 5);
                    Array.Copy(atlas, 281, band, 65, 9);
                    Array.Copy(atlas, 376, band, 96, 13);
                    Array.Copy(atlas, 387, band, 129, 15);
                    Array.Copy(atlas, 387, band, 164, 15);
                    Array.Copy(atlas, 85, band, 199, 13);
                    Array.Copy(atlas, 63, band, 234, 9);
                    Array.Copy(atlas, 85, band, 261, 13);
                    Array.Copy(atlas, 387, band, 288, 15);
                    Array.Copy(atlas, 387, band, 315, 15);
                    Array.Copy(atlas, 376, band, 344, 13);
                    Array.Copy(atlas, 47, band, 409, 2);
                    Array.Copy(band, 65, band, 375, 34);
                    return;
                case 0 + 'W':
                    Array.Copy(atlas, 122, band, 34, 85);
                    Array.Copy(atlas, 63, band, 141, 9);
                    Array.Copy(atlas, 279, band, 169, 10);
                    Array.Copy(atlas, 533, band, 198, 9);
                    Array.Copy(atlas, 535, band, 229, 7);
                    Array.Copy(atlas, 533, band, 260, 9);
                    Array.Copy(atlas, 279, band, 293, 10);
                    Array.Copy(atlas, 63, band, 327, 9);
                    Array.Copy(atlas, 122, band, 344, 85);
                    return;
                case 0 + 'X':
                    Array.Copy(atlas, 1, band, 34, 3);
                    Array.Copy(atlas, 1, band, 54, 3);
                    Array.Copy(atlas, 537, band, 65, 5);
                    Array.Copy(atlas, 1318, band, 83, 5);
                    Array.Copy(atlas, 1359, band, 96, 7);
                    Array.Copy(atlas, 1359, band, 112, 7);
                    Array.Copy(atlas, 1359, band, 129, 7);
                    Array.Copy(atlas, 1359, band, 141, 7);
                    Array.Copy(atlas, 479, band, 162, 7);
                    Array.Copy(atlas, 1359, band, 170, 7);
                    Array.Copy(atlas, 63, band, 195, 11);
                    Array.Copy(atlas, 450, band, 228, 35);
                    Array.Copy(band, 172, band, 263, 29);
                    Array.Copy(band, 168, band, 292, 9);
                    Array.Copy(band, 129, band, 315, 19);
                    Array.Copy(band, 96, band, 344, 23);
                    Array.Copy(band, 65, band, 375, 33);
                    Array.Copy(band, 36, band, 408, 21);
                    return;
                case 0 + 'Y':
                    Array.Copy(atlas, 45, band, 34, 4);
                    Array.Copy(atlas, 536, band, 65, 6);
                    Array.Copy(atlas, 73, band, 96, 8);
                    Array.Copy(atlas, 533, band, 129, 9);
                    Array.Copy(atlas, 533, band, 162, 9);
                    Array.Copy(atlas, 86, band, 196, 16);
                    Array.Copy(atlas, 443, band, 229, 14);
                    Array.Copy(atlas, 86, band, 258, 16);
                    Array.Copy(atlas, 533, band, 286, 9);
                    Array.Copy(atlas, 533, band, 315, 9);
                    Array.Copy(atlas, 73, band, 344, 8);
                    Array.Copy(atlas, 47, band, 408, 2);
                    Array.Copy(band, 65, band, 375, 33);
                    return;
                case 0 + 'Z':
                    Array.Copy(atlas, 454, band, 34, 3);
                    Array.Copy(atlas, 141, band, 53, 15);
                    Array.Copy(atlas, 63, band, 82, 6);
                    Array.Copy(atlas, 423, band, 96, 3);
                    Array.Copy(atlas, 63, band, 111, 8);
                    Array.Copy(atlas, 228, band, 127, 18);
                    Array.Copy(atlas, 140, band, 145, 16);
                    Array.Copy(atlas, 74, band, 170, 7);
                    Array.Copy(atlas, 217, band, 178, 14);
                    Array.Copy(atlas, 479, band, 199, 13);
                    Array.Copy(atlas, 1142, band, 220, 12);
                    Array.Copy(atlas, 799, band, 232, 11);
                    Array.Copy(atlas, 619, band, 251, 10);
                    Array.Copy(atlas, 361, band, 261, 13);
                    Array.Copy(atlas, 59, band, 282, 11);
                    Array.Copy(atlas, 142, band, 302, 20);
                    Array.Copy(atlas, 48, band, 322, 14);
                    Array.Copy(atlas, 534, band, 344, 8);
                    Array.Copy(atlas, 142, band, 364, 16);
                    Array.Copy(atlas, 647, band, 380, 18);
                    Array.Copy(atlas, 453, band, 406, 4);
                    Array.Copy(atlas, 142, band, 426, 3);
                    return;
                case 0 + '[':
                    Array.Copy(atlas, 87, band, 156, 58);
                    Array.Copy(atlas, 87, band, 218, 34);
                    Array.Copy(atlas, 1093, band, 273, 41);
                    Array.Copy(atlas, 816, band, 335, 3);
                    return;
                case 0 + ']':
                    Array.Copy(atlas, 1100, band, 125, 34);
                    Array.Copy(atlas, 1093, band, 180, 42);
                    Array.Copy(atlas, 91, band, 222, 54);
                    Array.Copy(atlas, 118, band, 280, 27);
                    return;
                case 0 + '_':
                    Array.Copy(atlas, 816, band, 56, 96);
                    Array.Copy(atlas, 816, band, 180, 96);
                    Array.Copy(band, 56, band, 304, 127);
                    return;
                case 0 + 'a':
                    Array.Copy(atlas, 314, band, 48, 7);
                    Array.Copy(atlas, 533, band, 78, 9);
                    Array.Copy(atlas, 619, band, 102, 10);
                    Array.Copy(atlas, 641, band, 112, 24);
                    Array.Copy(atlas, 1503, band, 139, 10);
                    Array.Copy(atlas, 647, band, 149, 18);
                    Array.Copy(atlas, 1406, band, 170, 11);
                    Array.Copy(atlas, 289, band, 319, 4);
                    Array.Copy(atlas, 443, band, 353, 14);
                    Array.Copy(atlas, 86, band, 382, 16);
                    Array.Copy(atlas, 85, band, 414, 15);
                    Array.Copy(band, 164, band, 195, 17);
                    Array.Copy(band, 164, band, 226, 48);
                    Array.Copy(band, 164, band, 288, 17);
                    Array.Copy(band, 294, band, 325, 28);
                    return;
                case 0 + 'b':
                    Array.Copy(atlas, 122, band, 34, 85);
                    Array.Copy(atlas, 489, band, 133, 34);
                    Array.Copy(atlas, 951, band, 291, 134);
                    Array.Copy(band, 116, band, 178, 51);
                    Array.Copy(band, 116, band, 240, 51);
                    return;
                case 0 + 'c':
                    Array.Copy(atlas, 533, band, 44, 74);
                    Array.Copy(atlas, 917, band, 133, 48);
                    Array.Copy(atlas, 489, band, 195, 34);
                    Array.Copy(band, 178, band, 240, 51);
                    Array.Copy(band, 178, band, 302, 96);
                    return;
                case 0 + 'd':
                    Array.Copy(atlas, 533, band, 44, 74);
                    Array.Copy(atlas, 917, band, 133, 48);
                    Array.Copy(atlas, 489, band, 195, 34);
                    Array.Copy(atlas, 122, band, 344, 85);
                    Array.Copy(band, 178, band, 240, 51);
                    Array.Copy(band, 178, band, 302, 34);
                    return;
                case 0 + 'e':
                    Array.Copy(atlas, 533, band, 44, 74);
                    Array.Copy(atlas, 320, band, 133, 10);
                    Array.Copy(atlas, 929, band, 145, 23);
                    Array.Copy(atlas, 619, band, 171, 10);
                    Array.Copy(atlas, 1093, band, 195, 10);
                    Array.Copy(atlas, 503, band, 209, 27);
                    Array.Copy(atlas, 485, band, 291, 7);
                    Array.Copy(atlas, 962, band, 302, 22);
                    Array.Copy(atlas, 1093, band, 326, 10);
                    Array.Copy(atlas, 105, band, 351, 16);
                    Array.Copy(atlas, 106, band, 383, 15);
                    Array.Copy(atlas, 63, band, 416, 6);
                    Array.Copy(band, 178, band, 240, 51);
                    return;
                case 0 + 'f':
                    Array.Copy(atlas, 816, band, 41, 96);
                    Array.Copy(atlas, 86, band, 160, 21);
                    Array.Copy(atlas, 123, band, 190, 22);
                    Array.Copy(atlas, 86, band, 220, 23);
                    Array.Copy(atlas, 482, band, 251, 10);
                    Array.Copy(atlas, 1093, band, 282, 41);
                    Array.Copy(atlas, 1093, band, 344, 41);
                    return;
                case 0 + 'g':
                    Array.Copy(atlas, 533, band, 44, 74);
                    Array.Copy(atlas, 710, band, 121, 17);
                    Array.Copy(atlas, 320, band, 145, 10);
                    Array.Copy(atlas, 948, band, 164, 17);
                    Array.Copy(atlas, 1445, band, 183, 15);
                    Array.Copy(atlas, 59, band, 302, 8);
                    Array.Copy(atlas, 489, band, 319, 17);
                    Array.Copy(atlas, 722, band, 336, 5);
                    Array.Copy(atlas, 692, band, 350, 21);
                    Array.Copy(atlas, 693, band, 381, 20);
                    Array.Copy(atlas, 189, band, 412, 19);
                    Array.Copy(band, 178, band, 209, 20);
                    Array.Copy(band, 178, band, 240, 51);
                    return;
                case 0 + 'h':
                    Array.Copy(atlas, 122, band, 34, 85);
                    Array.Copy(atlas, 816, band, 133, 96);
                    Array.Copy(atlas, 816, band, 257, 34);
                    Array.Copy(atlas, 3, band, 291, 1);
                    Array.Copy(atlas, 991, band, 319, 5);
                    Array.Copy(atlas, 441, band, 351, 16);
                    Array.Copy(atlas, 442, band, 383, 15);
                    Array.Copy(atlas, 86, band, 416, 13);
                    return;
                case 0 + 'i':
                    Array.Copy(atlas, 503, band, 85, 20);
                    Array.Copy(atlas, 503, band, 116, 20);
                    Array.Copy(atlas, 109, band, 188, 5);
                    Array.Copy(atlas, 128, band, 195, 17);
                    Array.Copy(atlas, 816, band, 302, 96);
                    Array.Copy(band, 85, band, 147, 34);
                    Array.Copy(band, 188, band, 219, 24);
                    Array.Copy(band, 188, band, 250, 24);
                    return;
                case 0 + 'j':
                    Array.Copy(atlas, 816, band, 90, 34);
                    Array.Copy(atlas, 454, band, 133, 3);
                    Array.Copy(atlas, 1445, band, 152, 15);
                    Array.Copy(atlas, 810, band, 244, 9);
                    Array.Copy(atlas, 244, band, 253, 7);
                    Array.Copy(atlas, 189, band, 260, 19);
                    Array.Copy(atlas, 3, band, 338, 1);
                    Array.Copy(band, 121, band, 183, 46);
                    Array.Copy(band, 250, band, 281, 28);
                    Array.Copy(band, 250, band, 312, 26);
                    return;
                case 0 + 'k':
                    Array.Copy(atlas, 122, band, 34, 85);
                    Array.Copy(atlas, 816, band, 139, 34);
                    Array.Copy(atlas, 452, band, 200, 5);
                    Array.Copy(atlas, 534, band, 230, 8);
                    Array.Copy(atlas, 1246, band, 259, 11);
                    Array.Copy(atlas, 401, band, 289, 13);
                    Array.Copy(atlas, 1318, band, 319, 5);
                    Array.Copy(atlas, 1433, band, 329, 6);
                    Array.Copy(atlas, 141, band, 350, 4);
                    Array.Copy(atlas, 1433, band, 361, 6);
                    Array.Copy(atlas, 1, band, 381, 3);
                    Array.Copy(atlas, 1319, band, 394, 35);
                    return;
                case 0 + 'l':
                    Array.Copy(atlas, 816, band, 65, 96);
                    Array.Copy(atlas, 187, band, 189, 21);
                    Array.Copy(atlas, 123, band, 220, 22);
                    Array.Copy(atlas, 185, band, 251, 23);
                    Array.Copy(atlas, 1296, band, 301, 4);
                    Array.Copy(atlas, 816, band, 333, 65);
                    return;
                case 0 + 'm':
                    Array.Copy(atlas, 409, band, 40, 48);
                    Array.Copy(atlas, 409, band, 102, 34);
                    Array.Copy(atlas, 878, band, 164, 35);
                    Array.Copy(atlas, 289, band, 319, 4);
                    Array.Copy(atlas, 86, band, 350, 17);
                    Array.Copy(atlas, 86, band, 382, 16);
                    Array.Copy(atlas, 85, band, 414, 15);
                    Array.Copy(band, 44, band, 199, 92);
                    return;
                case 0 + 'n':
                    Array.Copy(atlas, 409, band, 40, 48);
                    Array.Copy(atlas, 409, band, 102, 34);
                    Array.Copy(atlas, 816, band, 164, 96);
                    Array.Copy(atlas, 538, band, 288, 4);
                    Array.Copy(atlas, 991, band, 319, 5);
                    Array.Copy(atlas, 441, band, 351, 16);
                    Array.Copy(atlas, 442, band, 383, 15);
                    Array.Copy(atlas, 86, band, 416, 13);
                    return;
                case 0 + 'o':
                    Array.Copy(atlas, 533, band, 44, 74);
                    Array.Copy(atlas, 917, band, 133, 48);
                    Array.Copy(atlas, 489, band, 195, 34);
                    Array.Copy(atlas, 951, band, 291, 134);
                    Array.Copy(band, 178, band, 240, 51);
                    return;
                case 0 + 'p':
                    Array.Copy(atlas, 123, band, 40, 22);
                    Array.Copy(atlas, 123, band, 71, 22);
                    Array.Copy(atlas, 503, band, 147, 20);
                    Array.Copy(atlas, 503, band, 178, 20);
                    Array.Copy(atlas, 423, band, 271, 20);
                    Array.Copy(atlas, 951, band, 291, 134);
                    Array.Copy(band, 40, band, 102, 34);
                    Array.Copy(band, 147, band, 209, 51);
                    return;
                case 0 + 'q':
                    Array.Copy(atlas, 533, band, 44, 74);
                    Array.Copy(atlas, 917, band, 133, 48);
                    Array.Copy(atlas, 489, band, 195, 34);
                    Array.Copy(atlas, 662, band, 353, 19);
                    Array.Copy(atlas, 123, band, 381, 22);
                    Array.Copy(atlas, 87, band, 412, 22);
                    Array.Copy(band, 178, band, 240, 51);
                    Array.Copy(band, 178, band, 302, 51);
                    return;
                case 0 + 'r':
                    Array.Copy(atlas, 409, band, 71, 48);
                    Array.Copy(atlas, 440, band, 133, 17);
                    Array.Copy(atlas, 1433, band, 165, 6);
                    Array.Copy(atlas, 538, band, 196, 4);
                    Array.Copy(atlas, 289, band, 226, 4);
                    Array.Copy(atlas, 816, band, 257, 96);
                    Array.Copy(atlas, 816, band, 381, 3);
                    return;
                case 0 + 's':
                    Array.Copy(atlas, 1285, band, 42, 6);
                    Array.Copy(atlas, 534, band, 72, 8);
                    Array.Copy(atlas, 962, band, 85, 21);
                    Array.Copy(atlas, 202, band, 106, 13);
                    Array.Copy(atlas, 1497, band, 133, 10);
                    Array.Copy(atlas, 503, band, 147, 27);
                    Array.Copy(atlas, 503, band, 178, 27);
                    Array.Copy(atlas, 1500, band, 329, 7);
                    Array.Copy(atlas, 1583, band, 350, 13);
                    Array.Copy(atlas, 644, band, 363, 21);
                    Array.Copy(atlas, 534, band, 389, 8);
                    Array.Copy(atlas, 1285, band, 421, 6);
                    Array.Copy(band, 147, band, 209, 58);
                    Array.Copy(band, 147, band, 271, 58);
                    return;
                case 0 + 't':
                    Array.Copy(atlas, 816, band, 40, 96);
                    Array.Copy(atlas, 188, band, 159, 20);
                    Array.Copy(atlas, 692, band, 190, 21);
                    Array.Copy(atlas, 186, band, 221, 22);
                    Array.Copy(atlas, 228, band, 257, 17);
                    Array.Copy(atlas, 489, band, 288, 34);
                    Array.Copy(atlas, 816, band, 395, 3);
                    Array.Copy(band, 271, band, 333, 51);
                    return;
                case 0 + 'u':
                    Array.Copy(atlas, 635, band, 40, 13);
                    Array.Copy(atlas, 442, band, 71, 15);
                    Array.Copy(atlas, 441, band, 102, 16);
                    Array.Copy(atlas, 991, band, 145, 5);
                    Array.Copy(atlas, 1296, band, 177, 4);
                    Array.Copy(atlas, 816, band, 209, 96);
                    Array.Copy(atlas, 423, band, 333, 34);
                    Array.Copy(atlas, 409, band, 381, 48);
                    return;
                case 0 + 'v':
                    Array.Copy(atlas, 45, band, 40, 4);
                    Array.Copy(atlas, 273, band, 71, 7);
                    Array.Copy(atlas, 533, band, 102, 9);
                    Array.Copy(atlas, 279, band, 135, 10);
                    Array.Copy(atlas, 279, band, 169, 10);
                    Array.Copy(atlas, 63, band, 203, 9);
                    Array.Copy(atlas, 63, band, 236, 7);
                    Array.Copy(atlas, 63, band, 265, 9);
                    Array.Copy(atlas, 279, band, 293, 10);
                    Array.Copy(atlas, 279, band, 321, 10);
                    Array.Copy(atlas, 533, band, 350, 9);
                    Array.Copy(atlas, 47, band, 414, 2);
                    Array.Copy(band, 71, band, 381, 33);
                    return;
                case 0 + 'w':
                    Array.Copy(atlas, 194, band, 40, 14);
                    Array.Copy(atlas, 3, band, 54, 1);
                    Array.Copy(atlas, 192, band, 71, 16);
                    Array.Copy(atlas, 191, band, 102, 17);
                    Array.Copy(atlas, 289, band, 146, 4);
                    Array.Copy(atlas, 454, band, 178, 3);
                    Array.Copy(atlas, 444, band, 199, 13);
                    Array.Copy(atlas, 444, band, 230, 13);
                    Array.Copy(atlas, 444, band, 261, 13);
                    Array.Copy(atlas, 816, band, 302, 34);
                    Array.Copy(atlas, 409, band, 350, 48);
                    Array.Copy(atlas, 128, band, 412, 17);
                    return;
                case 0 + 'x':
                    Array.Copy(atlas, 1, band, 71, 3);
                    Array.Copy(atlas, 1, band, 85, 3);
                    Array.Copy(atlas, 537, band, 102, 5);
                    Array.Copy(atlas, 1318, band, 114, 5);
                    Array.Copy(atlas, 479, band, 133, 7);
                    Array.Copy(atlas, 1359, band, 143, 7);
                    Array.Copy(atlas, 67, band, 166, 13);
                    Array.Copy(atlas, 63, band, 198, 11);
                    Array.Copy(atlas, 450, band, 231, 35);
                    Array.Copy(atlas, 537, band, 266, 5);
                    Array.Copy(atlas, 67, band, 290, 13);
                    Array.Copy(band, 133, band, 319, 17);
                    Array.Copy(band, 102, band, 350, 33);
                    Array.Copy(band, 73, band, 383, 15);
                    return;
                case 0 + 'y':
                    Array.Copy(atlas, 635, band, 40, 13);
                    Array.Copy(atlas, 442, band, 71, 15);
                    Array.Copy(atlas, 98, band, 102, 16);
                    Array.Copy(atlas, 454, band, 121, 3);
                    Array.Copy(atlas, 320, band, 145, 10);
                    Array.Copy(atlas, 810, band, 177, 9);
                    Array.Copy(atlas, 811, band, 209, 8);
                    Array.Copy(atlas, 59, band, 302, 8);
                    Array.Copy(atlas, 332, band, 333, 8);
                    Array.Copy(atlas, 692, band, 350, 21);
                    Array.Copy(atlas, 693, band, 381, 20);
                    Array.Copy(atlas, 189, band, 412, 19);
                    Array.Copy(band, 178, band, 240, 39);
                    return;
                case 0 + 'z':
                    Array.Copy(atlas, 228, band, 71, 3);
                    Array.Copy(atlas, 422, band, 84, 21);
                    Array.Copy(atlas, 63, band, 113, 6);
                    Array.Copy(atlas, 142, band, 133, 3);
                    Array.Copy(atlas, 63, band, 143, 7);
                    Array.Copy(atlas, 1142, band, 164, 12);
                    Array.Copy(atlas, 421, band, 176, 22);
                    Array.Copy(atlas, 401, band, 202, 6);
                    Array.Copy(atlas, 503, band, 209, 20);
                    Array.Copy(atlas, 479, band, 231, 7);
                    Array.Copy(atlas, 503, band, 240, 20);
                    Array.Copy(atlas, 1433, band, 261, 6);
                    Array.Copy(atlas, 423, band, 271, 25);
                    Array.Copy(atlas, 801, band, 296, 9);
                    Array.Copy(atlas, 1462, band, 319, 17);
                    Array.Copy(atlas, 1079, band, 350, 17);
                    Array.Copy(atlas, 422, band, 381, 4);
                    Array.Copy(atlas, 816, band, 395, 3);
                    return;
                case 96 + ' ':
                    return;
                case 96 + '%':
                    Array.Copy(atlas, 69, band, 84, 8);
                    Array.Copy(atlas, 252, band, 103, 2);
                    Array.Copy(atlas, 99, band, 121, 12);
                    Array.Copy(atlas, 251, band, 141, 3);
                    Array.Copy(atlas, 108, band, 160, 3);
                    Array.Copy(atlas, 1, band, 169, 3);
                    Array.Copy(atlas, 632, band, 178, 4);
                    Array.Copy(atlas, 827, band, 199, 12);
                    Array.Copy(atlas, 587, band, 216, 4);
                    Array.Copy(atlas, 587, band, 238, 12);
                    Array.Copy(atlas, 587, band, 254, 4);
                    Array.Copy(atlas, 161, band, 278, 10);
                    Array.Copy(atlas, 587, band, 292, 4);
                    Array.Copy(atlas, 69, band, 318, 8);
                    Array.Copy(atlas, 633, band, 330, 3);
                    Array.Copy(atlas, 633, band, 368, 3);
                    Array.Copy(atlas, 576, band, 406, 11);
                    Array.Copy(atlas, 469, band, 417, 3);
                    Array.Copy(atlas, 587, band, 443, 4);
                    Array.Copy(atlas, 245, band, 451, 9);
                    Array.Copy(atlas, 587, band, 481, 10);
                    Array.Copy(atlas, 590, band, 491, 9);
                    Array.Copy(atlas, 587, band, 519, 4);
                    Array.Copy(atlas, 620, band, 528, 11);
                    Array.Copy(atlas, 107, band, 557, 4);
                    Array.Copy(atlas, 404, band, 567, 11);
                    Array.Copy(atlas, 129, band, 595, 3);
                    Array.Copy(atlas, 16, band, 606, 11);
                    Array.Copy(atlas, 130, band, 634, 2);
                    Array.Copy(atlas, 76, band, 646, 8);
                    return;
                case 96 + '(':
                    Array.Copy(atlas, 26, band, 246, 15);
                    Array.Copy(atlas, 412, band, 282, 17);
                    Array.Copy(atlas, 469, band, 299, 3);
                    Array.Copy(atlas, 506, band, 337, 23);
                    Array.Copy(atlas, 426, band, 360, 5);
                    Array.Copy(atlas, 69, band, 376, 8);
                    Array.Copy(atlas, 77, band, 393, 7);
                    Array.Copy(atlas, 598, band, 418, 6);
                    Array.Copy(atlas, 598, band, 431, 6);
                    Array.Copy(atlas, 106, band, 459, 5);
                    Array.Copy(atlas, 250, band, 470, 4);
                    Array.Copy(atlas, 128, band, 499, 4);
                    Array.Copy(atlas, 47, band, 509, 3);
                    Array.Copy(atlas, 47, band, 539, 3);
                    Array.Copy(band, 282, band, 318, 19);
                    return;
                case 96 + ')':
                    Array.Copy(atlas, 47, band, 197, 3);
                    Array.Copy(atlas, 47, band, 227, 3);
                    Array.Copy(atlas, 250, band, 236, 4);
                    Array.Copy(atlas, 128, band, 265, 4);
                    Array.Copy(atlas, 598, band, 275, 6);
                    Array.Copy(atlas, 106, band, 303, 5);
                    Array.Copy(atlas, 77, band, 315, 7);
                    Array.Copy(atlas, 598, band, 340, 6);
                    Array.Copy(atlas, 422, band, 356, 9);
                    Array.Copy(atlas, 69, band, 376, 8);
                    Array.Copy(atlas, 412, band, 396, 17);
                    Array.Copy(atlas, 464, band, 413, 8);
                    Array.Copy(atlas, 430, band, 457, 1);
                    Array.Copy(atlas, 26, band, 480, 15);
                    Array.Copy(band, 396, band, 438, 19);
                    return;
                case 96 + '+':
                    Array.Copy(atlas, 633, band, 96, 120);
                    Array.Copy(atlas, 633, band, 252, 42);
                    Array.Copy(atlas, 238, band, 323, 16);
                    Array.Copy(atlas, 238, band, 362, 16);
                    Array.Copy(atlas, 238, band, 401, 16);
                    Array.Copy(band, 96, band, 447, 198);
                    return;
                case 96 + ',':
                    Array.Copy(atlas, 40, band, 300, 10);
                    Array.Copy(atlas, 94, band, 339, 10);
                    Array.Copy(atlas, 462, band, 378, 10);
                    Array.Copy(atlas, 463, band, 417, 9);
                    Array.Copy(atlas, 77, band, 456, 7);
                    return;
                case 96 + '-':
                    Array.Copy(atlas, 633, band, 174, 120);
                    Array.Copy(atlas, 633, band, 330, 120);
                    Array.Copy(atlas, 633, band, 486, 81);
                    return;
                case 96 + '.':
                    Array.Copy(atlas, 40, band, 300, 5);
                    Array.Copy(atlas, 249, band, 339, 5);
                    Array.Copy(atlas, 249, band, 378, 5);
                    Array.Copy(atlas, 249, band, 417, 5);
                    Array.Copy(atlas, 40, band, 456, 5);
                    return;
                case 96 + '/':
                    Array.Copy(atlas, 587, band, 186, 4);
                    Array.Copy(atlas, 0, band, 221, 8);
                    Array.Copy(atlas, 0, band, 257, 11);
                    Array.Copy(atlas, 16, band, 293, 12);
                    Array.Copy(atlas, 15, band, 328, 12);
                    Array.Copy(atlas, 0, band, 364, 12);
                    Array.Copy(atlas, 1, band, 472, 11);
                    Array.Copy(atlas, 423, band, 511, 8);
                    Array.Copy(atlas, 587, band, 550, 4);
                    Array.Copy(band, 293, band, 400, 47);
                    return;
                case 96 + '0':
                    Array.Copy(atlas, 412, band, 87, 155);
                    Array.Copy(atlas, 301, band, 262, 19);
                    Array.Copy(atlas, 128, band, 301, 18);
                    Array.Copy(atlas, 207, band, 327, 17);
                    Array.Copy(atlas, 525, band, 512, 26);
                    Array.Copy(atlas, 487, band, 552, 25);
                    Array.Copy(atlas, 449, band, 592, 23);
                    Array.Copy(atlas, 412, band, 633, 19);
                    Array.Copy(band, 316, band, 355, 28);
                    Array.Copy(band, 316, band, 394, 42);
                    Array.Copy(band, 280, band, 436, 25);
                    Array.Copy(band, 238, band, 472, 28);
                    return;
                case 96 + '1':
                    Array.Copy(atlas, 47, band, 165, 3);
                    Array.Copy(atlas, 251, band, 185, 3);
                    Array.Copy(atlas, 250, band, 203, 4);
                    Array.Copy(atlas, 750, band, 224, 20);
                    Array.Copy(atlas, 598, band, 278, 6);
                    Array.Copy(atlas, 129, band, 302, 81);
                    Array.Copy(atlas, 226, band, 394, 28);
                    Array.Copy(atlas, 633, band, 458, 120);
                    Array.Copy(band, 166, band, 244, 22);
                    return;
                case 96 + '2':
                    Array.Copy(atlas, 40, band, 86, 5);
                    Array.Copy(atlas, 250, band, 106, 4);
                    Array.Copy(atlas, 1, band, 123, 7);
                    Array.Copy(atlas, 546, band, 144, 21);
                    Array.Copy(atlas, 508, band, 165, 21);
                    Array.Copy(atlas, 334, band, 186, 17);
                    Array.Copy(atlas, 470, band, 203, 24);
                    Array.Copy(atlas, 632, band, 238, 4);
                    Array.Copy(atlas, 95, band, 258, 8);
                    Array.Copy(atlas, 468, band, 277, 23);
                    Array.Copy(atlas, 573, band, 300, 5);
                    Array.Copy(atlas, 129, band, 341, 17);
                    Array.Copy(atlas, 546, band, 371, 5);
                    Array.Copy(atlas, 129, band, 380, 17);
                    Array.Copy(atlas, 546, band, 409, 5);
                    Array.Copy(atlas, 546, band, 447, 5);
                    Array.Copy(atlas, 380, band, 458, 18);
                    Array.Copy(atlas, 106, band, 485, 5);
                    Array.Copy(atlas, 598, band, 522, 6);
                    Array.Copy(atlas, 464, band, 558, 8);
                    Array.Copy(atlas, 166, band, 598, 19);
                    Array.Copy(atlas, 76, band, 632, 8);
                    Array.Copy(atlas, 129, band, 653, 3);
                    Array.Copy(band, 127, band, 316, 22);
                    Array.Copy(band, 263, band, 419, 18);
                    Array.Copy(band, 185, band, 497, 20);
                    Array.Copy(band, 146, band, 536, 22);
                    Array.Copy(band, 107, band, 575, 23);
                    return;
                case 96 + '3':
                    Array.Copy(atlas, 587, band, 86, 4);
                    Array.Copy(atlas, 64, band, 103, 4);
                    Array.Copy(atlas, 1, band, 123, 6);
                    Array.Copy(atlas, 467, band, 142, 5);
                    Array.Copy(atlas, 77, band, 161, 7);
                    Array.Copy(atlas, 598, band, 181, 6);
                    Array.Copy(atlas, 467, band, 200, 5);
                    Array.Copy(atlas, 332, band, 222, 4);
                    Array.Copy(atlas, 632, band, 238, 4);
                    Array.Copy(atlas, 587, band, 262, 4);
                    Array.Copy(atlas, 107, band, 277, 4);
                    Array.Copy(atlas, 129, band, 289, 3);
                    Array.Copy(atlas, 129, band, 302, 17);
                    Array.Copy(atlas, 367, band, 436, 13);
                    Array.Copy(atlas, 379, band, 457, 19);
                    Array.Copy(atlas, 166, band, 483, 5);
                    Array.Copy(atlas, 316, band, 496, 4);
                    Array.Copy(atlas, 599, band, 512, 13);
                    Array.Copy(atlas, 107, band, 525, 4);
                    Array.Copy(atlas, 546, band, 533, 5);
                    Array.Copy(atlas, 412, band, 551, 17);
                    Array.Copy(atlas, 463, band, 568, 9);
                    Array.Copy(atlas, 16, band, 591, 11);
                    Array.Copy(atlas, 99, band, 603, 12);
                    Array.Copy(atlas, 77, band, 632, 7);
                    Array.Copy(atlas, 77, band, 644, 8);
                    Array.Copy(band, 289, band, 328, 30);
                    Array.Copy(band, 289, band, 367, 69);
                    return;
                case 96 + '4':
                    Array.Copy(atlas, 250, band, 99, 4);
                    Array.Copy(atlas, 1, band, 136, 6);
                    Array.Copy(atlas, 1, band, 173, 8);
                    Array.Copy(atlas, 16, band, 210, 10);
                    Array.Copy(atlas, 1, band, 247, 7);
                    Array.Copy(atlas, 633, band, 256, 3);
                    Array.Copy(atlas, 69, band, 284, 8);
                    Array.Copy(atlas, 633, band, 295, 3);
                    Array.Copy(atlas, 69, band, 321, 8);
                    Array.Copy(atlas, 633, band, 334, 3);
                    Array.Copy(atlas, 104, band, 359, 7);
                    Array.Copy(atlas, 633, band, 373, 3);
                    Array.Copy(atlas, 465, band, 396, 7);
                    Array.Copy(atlas, 251, band, 412, 3);
                    Array.Copy(atlas, 465, band, 433, 7);
                    Array.Copy(atlas, 149, band, 478, 61);
                    Array.Copy(atlas, 226, band, 550, 28);
                    Array.Copy(atlas, 633, band, 607, 42);
                    Array.Copy(band, 412, band, 451, 27);
                    return;
                case 96 + '5':
                    Array.Copy(atlas, 64, band, 103, 4);
                    Array.Copy(atlas, 157, band, 121, 14);
                    Array.Copy(atlas, 507, band, 142, 22);
                    Array.Copy(atlas, 161, band, 164, 10);
                    Array.Copy(atlas, 598, band, 181, 6);
                    Array.Copy(atlas, 157, band, 199, 14);
                    Array.Copy(atlas, 332, band, 222, 19);
                    Array.Copy(atlas, 129, band, 249, 3);
                    Array.Copy(atlas, 587, band, 262, 4);
                    Array.Copy(atlas, 826, band, 277, 14);
                    Array.Copy(atlas, 129, band, 302, 17);
                    Array.Copy(atlas, 301, band, 444, 4);
                    Array.Copy(atlas, 128, band, 457, 18);
                    Array.Copy(atlas, 128, band, 483, 4);
                    Array.Copy(atlas, 301, band, 496, 18);
                    Array.Copy(atlas, 402, band, 523, 15);
                    Array.Copy(atlas, 789, band, 550, 27);
                    Array.Copy(atlas, 462, band, 605, 10);
                    Array.Copy(atlas, 69, band, 643, 9);
                    Array.Copy(band, 288, band, 327, 31);
                    Array.Copy(band, 288, band, 366, 70);
                    Array.Copy(band, 249, band, 589, 16);
                    return;
                case 96 + '6':
                    Array.Copy(atlas, 83, band, 88, 17);
                    Array.Copy(atlas, 430, band, 105, 1);
                    Array.Copy(atlas, 412, band, 125, 17);
                    Array.Copy(atlas, 467, band, 142, 5);
                    Array.Copy(atlas, 488, band, 163, 24);
                    Array.Copy(atlas, 424, band, 201, 7);
                    Array.Copy(atlas, 129, band, 210, 3);
                    Array.Copy(atlas, 546, band, 221, 5);
                    Array.Copy(atlas, 211, band, 239, 13);
                    Array.Copy(atlas, 301, band, 262, 4);
                    Array.Copy(atlas, 618, band, 277, 14);
                    Array.Copy(atlas, 128, band, 301, 18);
                    Array.Copy(atlas, 49, band, 319, 1);
                    Array.Copy(atlas, 129, band, 327, 17);
                    Array.Copy(atlas, 826, band, 355, 14);
                    Array.Copy(atlas, 49, band, 447, 1);
                    Array.Copy(atlas, 128, band, 457, 18);
                    Array.Copy(atlas, 128, band, 483, 4);
                    Array.Copy(atlas, 301, band, 496, 18);
                    Array.Copy(atlas, 402, band, 523, 15);
                    Array.Copy(atlas, 789, band, 550, 27);
                    Array.Copy(atlas, 27, band, 602, 13);
                    Array.Copy(atlas, 69, band, 643, 9);
                    Array.Copy(band, 341, band, 380, 28);
                    Array.Copy(band, 341, band, 419, 28);
                    return;
                case 96 + '7':
                    Array.Copy(atlas, 633, band, 82, 120);
                    Array.Copy(atlas, 633, band, 238, 42);
                    Array.Copy(atlas, 587, band, 301, 4);
                    Array.Copy(atlas, 251, band, 316, 3);
                    Array.Copy(atlas, 1, band, 337, 7);
                    Array.Copy(atlas, 251, band, 355, 3);
                    Array.Copy(atlas, 0, band, 372, 11);
                    Array.Copy(atlas, 380, band, 394, 15);
                    Array.Copy(atlas, 1, band, 409, 11);
                    Array.Copy(atlas, 129, band, 433, 3);
                    Array.Copy(atlas, 16, band, 444, 12);
                    Array.Copy(atlas, 576, band, 472, 8);
                    Array.Copy(atlas, 16, band, 480, 11);
                    Array.Copy(atlas, 356, band, 511, 10);
                    Array.Copy(atlas, 425, band, 521, 6);
                    Array.Copy(atlas, 418, band, 550, 13);
                    Array.Copy(atlas, 463, band, 589, 9);
                    Array.Copy(atlas, 466, band, 628, 6);
                    return;
                case 96 + '8':
                    Array.Copy(atlas, 77, band, 98, 8);
                    Array.Copy(atlas, 77, band, 125, 7);
                    Array.Copy(atlas, 99, band, 135, 12);
                    Array.Copy(atlas, 88, band, 162, 22);
                    Array.Copy(atlas, 509, band, 184, 20);
                    Array.Copy(atlas, 459, band, 204, 13);
                    Array.Copy(atlas, 546, band, 221, 21);
                    Array.Copy(atlas, 406, band, 242, 12);
                    Array.Copy(atlas, 301, band, 262, 19);
                    Array.Copy(atlas, 40, band, 288, 5);
                    Array.Copy(atlas, 128, band, 301, 18);
                    Array.Copy(atlas, 129, band, 328, 3);
                    Array.Copy(atlas, 77, band, 644, 8);
                    Array.Copy(band, 302, band, 341, 29);
                    Array.Copy(band, 302, band, 380, 56);
                    Array.Copy(band, 280, band, 436, 25);
                    Array.Copy(band, 238, band, 472, 28);
                    Array.Copy(band, 200, band, 512, 26);
                    Array.Copy(band, 162, band, 552, 25);
                    Array.Copy(band, 125, band, 593, 22);
                    return;
                case 96 + '9':
                    Array.Copy(atlas, 119, band, 87, 10);
                    Array.Copy(atlas, 458, band, 124, 14);
                    Array.Copy(atlas, 456, band, 162, 16);
                    Array.Copy(atlas, 333, band, 185, 18);
                    Array.Copy(atlas, 365, band, 203, 3);
                    Array.Copy(atlas, 546, band, 212, 5);
                    Array.Copy(atlas, 380, band, 224, 18);
                    Array.Copy(atlas, 107, band, 253, 4);
                    Array.Copy(atlas, 128, band, 292, 4);
                    Array.Copy(atlas, 129, band, 302, 17);
                    Array.Copy(atlas, 129, band, 449, 3);
                    Array.Copy(atlas, 395, band, 488, 11);
                    Array.Copy(atlas, 425, band, 512, 6);
                    Array.Copy(atlas, 356, band, 527, 11);
                    Array.Copy(atlas, 488, band, 552, 24);
                    Array.Copy(atlas, 233, band, 592, 21);
                    Array.Copy(atlas, 84, band, 633, 16);
                    Array.Copy(atlas, 49, band, 649, 1);
                    Array.Copy(band, 239, band, 263, 18);
                    Array.Copy(band, 293, band, 332, 26);
                    Array.Copy(band, 293, band, 371, 42);
                    Array.Copy(band, 238, band, 418, 19);
                    Array.Copy(band, 277, band, 457, 19);
                    return;
                case 96 + ':':
                    Array.Copy(atlas, 40, band, 287, 5);
                    Array.Copy(atlas, 40, band, 300, 5);
                    Array.Copy(atlas, 166, band, 326, 5);
                    Array.Copy(atlas, 249, band, 339, 5);
                    Array.Copy(band, 326, band, 365, 18);
                    Array.Copy(band, 326, band, 404, 18);
                    Array.Copy(band, 287, band, 443, 18);
                    return;
                case 96 + '=':
                    Array.Copy(atlas, 395, band, 92, 10);
                    Array.Copy(atlas, 395, band, 131, 10);
                    Array.Copy(band, 92, band, 170, 49);
                    Array.Copy(band, 92, band, 248, 127);
                    Array.Copy(band, 92, band, 404, 244);
                    return;
                case 96 + 'A':
                    Array.Copy(atlas, 11, band, 105, 5);
                    Array.Copy(atlas, 0, band, 140, 9);
                    Array.Copy(atlas, 26, band, 175, 12);
                    Array.Copy(atlas, 430, band, 187, 1);
                    Array.Copy(atlas, 26, band, 210, 14);
                    Array.Copy(atlas, 84, band, 245, 14);
                    Array.Copy(atlas, 27, band, 280, 14);
                    Array.Copy(atlas, 251, band, 295, 3);
                    Array.Copy(atlas, 418, band, 316, 13);
                    Array.Copy(atlas, 84, band, 479, 14);
                    Array.Copy(atlas, 26, band, 522, 14);
                    Array.Copy(atlas, 0, band, 608, 9);
                    Array.Copy(atlas, 11, band, 651, 5);
                    Array.Copy(band, 295, band, 334, 30);
                    Array.Copy(band, 295, band, 373, 42);
                    Array.Copy(band, 280, band, 436, 18);
                    Array.Copy(band, 175, band, 565, 13);
                    return;
                case 96 + 'B':
                    Array.Copy(atlas, 143, band, 82, 67);
                    Array.Copy(atlas, 143, band, 160, 42);
                    Array.Copy(atlas, 129, band, 211, 3);
                    Array.Copy(atlas, 367, band, 436, 13);
                    Array.Copy(atlas, 379, band, 457, 19);
                    Array.Copy(atlas, 406, band, 476, 12);
                    Array.Copy(atlas, 316, band, 496, 4);
                    Array.Copy(atlas, 455, band, 512, 17);
                    Array.Copy(atlas, 546, band, 533, 5);
                    Array.Copy(atlas, 88, band, 552, 22);
                    Array.Copy(atlas, 469, band, 574, 3);
                    Array.Copy(atlas, 77, band, 593, 7);
                    Array.Copy(atlas, 99, band, 603, 12);
                    Array.Copy(atlas, 77, band, 644, 8);
                    Array.Copy(band, 185, band, 224, 29);
                    Array.Copy(band, 185, band, 263, 68);
                    Array.Copy(band, 185, band, 341, 95);
                    return;
                case 96 + 'C':
                    Array.Copy(atlas, 412, band, 87, 155);
                    Array.Copy(atlas, 301, band, 262, 19);
                    Array.Copy(atlas, 128, band, 301, 18);
                    Array.Copy(atlas, 129, band, 341, 17);
                    Array.Copy(atlas, 430, band, 436, 1);
                    Array.Copy(atlas, 380, band, 458, 18);
                    Array.Copy(atlas, 587, band, 496, 4);
                    Array.Copy(atlas, 467, band, 512, 5);
                    Array.Copy(atlas, 632, band, 534, 4);
                    Array.Copy(atlas, 69, band, 551, 8);
                    Array.Copy(atlas, 1, band, 570, 7);
                    Array.Copy(atlas, 1, band, 591, 7);
                    Array.Copy(atlas, 248, band, 609, 6);
                    Array.Copy(atlas, 40, band, 632, 5);
                    Array.Copy(atlas, 40, band, 648, 5);
                    Array.Copy(band, 302, band, 380, 56);
                    return;
                case 96 + 'D':
                    Array.Copy(atlas, 143, band, 82, 67);
                    Array.Copy(atlas, 143, band, 160, 42);
                    Array.Copy(atlas, 129, band, 224, 17);
                    Array.Copy(atlas, 430, band, 397, 1);
                    Array.Copy(atlas, 379, band, 418, 19);
                    Array.Copy(atlas, 316, band, 457, 4);
                    Array.Copy(atlas, 250, band, 473, 4);
                    Array.Copy(atlas, 632, band, 495, 4);
                    Array.Copy(atlas, 361, band, 512, 7);
                    Array.Copy(atlas, 598, band, 532, 6);
                    Array.Copy(atlas, 412, band, 552, 17);
                    Array.Copy(atlas, 465, band, 569, 7);
                    Array.Copy(atlas, 451, band, 593, 21);
                    Array.Copy(atlas, 83, band, 634, 15);
                    Array.Copy(atlas, 429, band, 649, 2);
                    Array.Copy(band, 185, band, 263, 56);
                    Array.Copy(band, 185, band, 341, 56);
                    return;
                case 96 + 'E':
                    Array.Copy(atlas, 143, band, 82, 67);
                    Array.Copy(atlas, 143, band, 160, 42);
                    Array.Copy(atlas, 129, band, 211, 3);
                    Array.Copy(atlas, 129, band, 614, 17);
                    Array.Copy(atlas, 129, band, 653, 3);
                    Array.Copy(band, 185, band, 224, 29);
                    Array.Copy(band, 185, band, 263, 68);
                    Array.Copy(band, 185, band, 341, 146);
                    Array.Copy(band, 185, band, 497, 95);
                    return;
                case 96 + 'F':
                    Array.Copy(atlas, 143, band, 82, 67);
                    Array.Copy(atlas, 143, band, 160, 42);
                    Array.Copy(atlas, 633, band, 211, 3);
                    Array.Copy(atlas, 633, band, 628, 3);
                    Array.Copy(band, 199, band, 238, 15);
                    Array.Copy(band, 199, band, 277, 54);
                    Array.Copy(band, 199, band, 355, 132);
                    Array.Copy(band, 199, band, 511, 81);
                    return;
                case 96 + 'G':
                    Array.Copy(atlas, 412, band, 87, 155);
                    Array.Copy(atlas, 301, band, 262, 19);
                    Array.Copy(atlas, 128, band, 301, 18);
                    Array.Copy(atlas, 129, band, 341, 17);
                    Array.Copy(atlas, 826, band, 369, 14);
                    Array.Copy(atlas, 301, band, 433, 4);
                    Array.Copy(atlas, 129, band, 447, 3);
                    Array.Copy(atlas, 379, band, 457, 19);
                    Array.Copy(atlas, 619, band, 486, 14);
                    Array.Copy(atlas, 106, band, 512, 5);
                    Array.Copy(atlas, 129, band, 525, 3);
                    Array.Copy(atlas, 546, band, 533, 5);
                    Array.Copy(atlas, 69, band, 551, 8);
                    Array.Copy(atlas, 459, band, 564, 13);
                    Array.Copy(atlas, 1, band, 591, 7);
                    Array.Copy(atlas, 460, band, 603, 12);
                    Array.Copy(atlas, 40, band, 632, 5);
                    Array.Copy(atlas, 421, band, 642, 10);
                    Array.Copy(band, 355, band, 394, 28);
                    return;
                case 96 + 'H':
                    Array.Copy(atlas, 143, band, 82, 67);
                    Array.Copy(atlas, 226, band, 160, 28);
                    Array.Copy(atlas, 633, band, 211, 120);
                    Array.Copy(atlas, 633, band, 367, 120);
                    Array.Copy(atlas, 633, band, 523, 3);
                    Array.Copy(band, 82, band, 550, 106);
                    return;
                case 96 + 'I':
                    Array.Copy(atlas, 633, band, 160, 3);
                    Array.Copy(atlas, 129, band, 185, 17);
                    Array.Copy(atlas, 129, band, 224, 17);
                    Array.Copy(atlas, 146, band, 319, 64);
                    Array.Copy(atlas, 143, band, 394, 42);
                    Array.Copy(band, 185, band, 263, 56);
                    Array.Copy(band, 185, band, 458, 120);
                    return;
                case 96 + 'K':
                    Array.Copy(atlas, 143, band, 82, 67);
                    Array.Copy(atlas, 226, band, 160, 28);
                    Array.Copy(atlas, 633, band, 211, 42);
                    Array.Copy(atlas, 77, band, 287, 7);
                    Array.Copy(atlas, 16, band, 324, 10);
                    Array.Copy(atlas, 93, band, 362, 12);
                    Array.Copy(atlas, 430, band, 374, 1);
                    Array.Copy(atlas, 77, band, 399, 7);
                    Array.Copy(atlas, 77, band, 409, 7);
                    Array.Copy(atlas, 77, band, 436, 7);
                    Array.Copy(atlas, 248, band, 450, 6);
                    Array.Copy(atlas, 165, band, 474, 6);
                    Array.Copy(atlas, 77, band, 490, 7);
                    Array.Copy(atlas, 77, band, 511, 7);
                    Array.Copy(atlas, 1, band, 531, 6);
                    Array.Copy(atlas, 467, band, 550, 5);
                    Array.Copy(atlas, 466, band, 572, 6);
                    Array.Copy(atlas, 47, band, 589, 3);
                    Array.Copy(atlas, 546, band, 612, 5);
                    Array.Copy(atlas, 47, band, 653, 3);
                    return;
                case 96 + 'L':
                    Array.Copy(atlas, 143, band, 82, 67);
                    Array.Copy(atlas, 226, band, 160, 28);
                    Array.Copy(atlas, 633, band, 224, 120);
                    Array.Copy(atlas, 633, band, 575, 81);
                    Array.Copy(band, 185, band, 380, 159);
                    return;
                case 96 + 'M':
                    Array.Copy(atlas, 143, band, 82, 67);
                    Array.Copy(atlas, 143, band, 160, 48);
                    Array.Copy(atlas, 429, band, 208, 2);
                    Array.Copy(atlas, 0, band, 240, 12);
                    Array.Copy(atlas, 0, band, 282, 12);
                    Array.Copy(atlas, 0, band, 324, 11);
                    Array.Copy(atlas, 1, band, 366, 8);
                    Array.Copy(atlas, 0, band, 402, 11);
                    Array.Copy(atlas, 0, band, 438, 12);
                    Array.Copy(atlas, 0, band, 474, 12);
                    Array.Copy(atlas, 420, band, 511, 11);
                    Array.Copy(band, 82, band, 550, 106);
                    return;
                case 96 + 'N':
                    Array.Copy(atlas, 143, band, 82, 67);
                    Array.Copy(atlas, 143, band, 160, 46);
                    Array.Copy(atlas, 429, band, 206, 2);
                    Array.Copy(atlas, 119, band, 240, 9);
                    Array.Copy(atlas, 0, band, 281, 8);
                    Array.Copy(atlas, 150, band, 635, 21);
                    Array.Copy(band, 206, band, 289, 83);
                    Array.Copy(band, 206, band, 372, 166);
                    Array.Copy(band, 109, band, 538, 97);
                    return;
                case 96 + 'O':
                    Array.Copy(atlas, 412, band, 87, 155);
                    Array.Copy(atlas, 301, band, 262, 19);
                    Array.Copy(atlas, 128, band, 301, 18);
                    Array.Copy(atlas, 129, band, 341, 17);
                    Array.Copy(atlas, 525, band, 512, 26);
                    Array.Copy(atlas, 487, band, 552, 25);
                    Array.Copy(atlas, 449, band, 592, 23);
                    Array.Copy(atlas, 412, band, 633, 19);
                    Array.Copy(band, 302, band, 380, 56);
                    Array.Copy(band, 280, band, 436, 25);
                    Array.Copy(band, 238, band, 472, 28);
                    return;
                case 96 + 'P':
                    Array.Copy(atlas, 143, band, 82, 67);
                    Array.Copy(atlas, 143, band, 160, 42);
                    Array.Copy(atlas, 633, band, 214, 3);
                    Array.Copy(atlas, 333, band, 238, 18);
                    Array.Copy(atlas, 49, band, 436, 1);
                    Array.Copy(atlas, 632, band, 447, 4);
                    Array.Copy(atlas, 128, band, 472, 4);
                    Array.Copy(atlas, 468, band, 486, 4);
                    Array.Copy(atlas, 362, band, 512, 6);
                    Array.Copy(atlas, 546, band, 523, 5);
                    Array.Copy(atlas, 457, band, 552, 15);
                    Array.Copy(atlas, 459, band, 592, 13);
                    Array.Copy(atlas, 69, band, 633, 9);
                    Array.Copy(band, 199, band, 277, 57);
                    Array.Copy(band, 199, band, 355, 81);
                    return;
                case 96 + 'R':
                    Array.Copy(atlas, 143, band, 82, 67);
                    Array.Copy(atlas, 143, band, 160, 42);
                    Array.Copy(atlas, 633, band, 214, 3);
                    Array.Copy(atlas, 333, band, 238, 18);
                    Array.Copy(atlas, 333, band, 355, 18);
                    Array.Copy(atlas, 470, band, 373, 2);
                    Array.Copy(atlas, 252, band, 413, 2);
                    Array.Copy(atlas, 301, band, 433, 4);
                    Array.Copy(atlas, 119, band, 447, 9);
                    Array.Copy(atlas, 128, band, 472, 4);
                    Array.Copy(atlas, 73, band, 486, 11);
                    Array.Copy(atlas, 362, band, 512, 6);
                    Array.Copy(atlas, 546, band, 523, 5);
                    Array.Copy(atlas, 1, band, 531, 6);
                    Array.Copy(atlas, 457, band, 552, 15);
                    Array.Copy(atlas, 466, band, 572, 6);
                    Array.Copy(atlas, 459, band, 592, 13);
                    Array.Copy(atlas, 546, band, 612, 5);
                    Array.Copy(atlas, 69, band, 633, 9);
                    Array.Copy(atlas, 47, band, 653, 3);
                    Array.Copy(band, 199, band, 277, 57);
                    Array.Copy(band, 355, band, 394, 19);
                    return;
                case 96 + 'S':
                    Array.Copy(atlas, 77, band, 86, 7);
                    Array.Copy(atlas, 64, band, 103, 4);
                    Array.Copy(atlas, 16, band, 123, 11);
                    Array.Copy(atlas, 467, band, 142, 5);
                    Array.Copy(atlas, 27, band, 161, 13);
                    Array.Copy(atlas, 598, band, 181, 6);
                    Array.Copy(atlas, 599, band, 200, 13);
                    Array.Copy(atlas, 332, band, 222, 4);
                    Array.Copy(atlas, 618, band, 238, 14);
                    Array.Copy(atlas, 791, band, 252, 13);
                    Array.Copy(atlas, 304, band, 265, 16);
                    Array.Copy(atlas, 301, band, 289, 4);
                    Array.Copy(atlas, 129, band, 302, 17);
                    Array.Copy(atlas, 587, band, 328, 4);
                    Array.Copy(atlas, 129, band, 341, 17);
                    Array.Copy(atlas, 129, band, 368, 3);
                    Array.Copy(atlas, 301, band, 433, 4);
                    Array.Copy(atlas, 587, band, 446, 4);
                    Array.Copy(atlas, 379, band, 457, 19);
                    Array.Copy(atlas, 619, band, 486, 14);
                    Array.Copy(atlas, 546, band, 533, 5);
                    Array.Copy(atlas, 77, band, 551, 7);
                    Array.Copy(atlas, 460, band, 565, 12);
                    Array.Copy(atlas, 1, band, 591, 6);
                    Array.Copy(atlas, 462, band, 605, 10);
                    Array.Copy(atlas, 587, band, 632, 4);
                    Array.Copy(atlas, 77, band, 645, 7);
                    Array.Copy(band, 341, band, 380, 30);
                    Array.Copy(band, 133, band, 410, 12);
                    Array.Copy(band, 129, band, 512, 18);
                    return;
                case 96 + 'T':
                    Array.Copy(atlas, 633, band, 82, 120);
                    Array.Copy(atlas, 633, band, 238, 81);
                    Array.Copy(atlas, 146, band, 319, 64);
                    Array.Copy(atlas, 143, band, 394, 42);
                    Array.Copy(band, 82, band, 472, 159);
                    return;
                case 96 + 'U':
                    Array.Copy(atlas, 449, band, 82, 23);
                    Array.Copy(atlas, 471, band, 105, 40);
                    Array.Copy(atlas, 510, band, 145, 19);
                    Array.Copy(atlas, 449, band, 164, 23);
                    Array.Copy(atlas, 546, band, 221, 5);
                    Array.Copy(atlas, 468, band, 262, 4);
                    Array.Copy(atlas, 632, band, 301, 121);
                    Array.Copy(atlas, 632, band, 457, 4);
                    Array.Copy(atlas, 468, band, 496, 4);
                    Array.Copy(atlas, 546, band, 533, 5);
                    Array.Copy(atlas, 429, band, 650, 2);
                    Array.Copy(band, 160, band, 550, 27);
                    Array.Copy(band, 121, band, 589, 61);
                    return;
                case 96 + 'V':
                    Array.Copy(atlas, 12, band, 82, 5);
                    Array.Copy(atlas, 422, band, 121, 9);
                    Array.Copy(atlas, 99, band, 160, 12);
                    Array.Copy(atlas, 430, band, 172, 1);
                    Array.Copy(atlas, 27, band, 202, 14);
                    Array.Copy(atlas, 84, band, 245, 13);
                    Array.Copy(atlas, 27, band, 289, 13);
                    Array.Copy(atlas, 26, band, 331, 13);
                    Array.Copy(atlas, 245, band, 374, 9);
                    Array.Copy(atlas, 26, band, 409, 13);
                    Array.Copy(atlas, 26, band, 444, 14);
                    Array.Copy(atlas, 27, band, 514, 14);
                    Array.Copy(atlas, 429, band, 631, 2);
                    Array.Copy(band, 172, band, 258, 31);
                    Array.Copy(band, 245, band, 479, 14);
                    Array.Copy(band, 160, band, 550, 13);
                    Array.Copy(band, 121, band, 589, 42);
                    return;
                case 96 + 'W':
                    Array.Copy(atlas, 143, band, 82, 67);
                    Array.Copy(atlas, 226, band, 160, 28);
                    Array.Copy(atlas, 1, band, 218, 9);
                    Array.Copy(atlas, 119, band, 255, 9);
                    Array.Copy(atlas, 119, band, 291, 9);
                    Array.Copy(atlas, 119, band, 328, 9);
                    Array.Copy(atlas, 465, band, 367, 7);
                    Array.Copy(atlas, 119, band, 406, 9);
                    Array.Copy(atlas, 119, band, 447, 9);
                    Array.Copy(atlas, 131, band, 538, 79);
                    Array.Copy(atlas, 143, band, 628, 28);
                    Array.Copy(band, 406, band, 489, 49);
                    return;
                case 96 + 'Y':
                    Array.Copy(atlas, 64, band, 82, 4);
                    Array.Copy(atlas, 466, band, 121, 6);
                    Array.Copy(atlas, 69, band, 160, 9);
                    Array.Copy(atlas, 119, band, 201, 9);
                    Array.Copy(atlas, 0, band, 242, 8);
                    Array.Copy(atlas, 243, band, 333, 11);
                    Array.Copy(atlas, 238, band, 367, 16);
                    Array.Copy(atlas, 119, band, 440, 9);
                    Array.Copy(atlas, 119, band, 513, 9);
                    Array.Copy(atlas, 69, band, 550, 9);
                    Array.Copy(atlas, 429, band, 630, 2);
                    Array.Copy(band, 167, band, 250, 83);
                    Array.Copy(band, 325, band, 403, 19);
                    Array.Copy(band, 242, band, 476, 10);
                    Array.Copy(band, 121, band, 589, 41);
                    return;
                case 96 + 'a':
                    Array.Copy(atlas, 77, band, 100, 7);
                    Array.Copy(atlas, 245, band, 138, 9);
                    Array.Copy(atlas, 129, band, 168, 3);
                    Array.Copy(atlas, 243, band, 176, 11);
                    Array.Copy(atlas, 576, band, 207, 12);
                    Array.Copy(atlas, 40, band, 222, 5);
                    Array.Copy(atlas, 395, band, 246, 10);
                    Array.Copy(atlas, 406, band, 256, 10);
                    Array.Copy(atlas, 395, band, 285, 10);
                    Array.Copy(atlas, 49, band, 483, 1);
                    Array.Copy(atlas, 619, band, 487, 13);
                    Array.Copy(atlas, 40, band, 519, 5);
                    Array.Copy(atlas, 619, band, 526, 13);
                    Array.Copy(atlas, 235, band, 559, 19);
                    Array.Copy(atlas, 236, band, 599, 18);
                    Array.Copy(atlas, 412, band, 639, 17);
                    Array.Copy(band, 263, band, 302, 32);
                    Array.Copy(band, 263, band, 341, 71);
                    Array.Copy(band, 263, band, 419, 64);
                    return;
                case 96 + 'b':
                    Array.Copy(atlas, 143, band, 82, 67);
                    Array.Copy(atlas, 226, band, 160, 50);
                    Array.Copy(atlas, 767, band, 224, 25);
                    Array.Copy(atlas, 319, band, 444, 17);
                    Array.Copy(atlas, 332, band, 480, 20);
                    Array.Copy(atlas, 106, band, 520, 18);
                    Array.Copy(atlas, 412, band, 559, 18);
                    Array.Copy(atlas, 84, band, 599, 16);
                    Array.Copy(atlas, 0, band, 640, 12);
                    Array.Copy(band, 185, band, 263, 64);
                    Array.Copy(band, 185, band, 341, 103);
                    return;
                case 96 + 'c':
                    Array.Copy(atlas, 0, band, 94, 12);
                    Array.Copy(atlas, 84, band, 131, 16);
                    Array.Copy(atlas, 412, band, 169, 18);
                    Array.Copy(atlas, 106, band, 208, 18);
                    Array.Copy(atlas, 332, band, 246, 20);
                    Array.Copy(atlas, 316, band, 285, 20);
                    Array.Copy(atlas, 750, band, 324, 42);
                    Array.Copy(atlas, 633, band, 614, 3);
                    Array.Copy(band, 302, band, 380, 64);
                    Array.Copy(band, 302, band, 458, 142);
                    return;
                case 96 + 'd':
                    Array.Copy(atlas, 0, band, 94, 12);
                    Array.Copy(atlas, 84, band, 131, 16);
                    Array.Copy(atlas, 412, band, 169, 18);
                    Array.Copy(atlas, 106, band, 208, 18);
                    Array.Copy(atlas, 332, band, 246, 20);
                    Array.Copy(atlas, 316, band, 285, 20);
                    Array.Copy(atlas, 750, band, 324, 42);
                    Array.Copy(atlas, 143, band, 550, 67);
                    Array.Copy(atlas, 143, band, 628, 28);
                    Array.Copy(band, 302, band, 380, 64);
                    Array.Copy(band, 302, band, 458, 81);
                    return;
                case 96 + 'e':
                    Array.Copy(atlas, 0, band, 94, 12);
                    Array.Copy(atlas, 84, band, 131, 16);
                    Array.Copy(atlas, 412, band, 169, 18);
                    Array.Copy(atlas, 811, band, 208, 18);
                    Array.Copy(atlas, 394, band, 246, 11);
                    Array.Copy(atlas, 468, band, 262, 4);
                    Array.Copy(atlas, 348, band, 285, 11);
                    Array.Copy(atlas, 632, band, 301, 4);
                    Array.Copy(atlas, 351, band, 444, 8);
                    Array.Copy(atlas, 251, band, 458, 3);
                    Array.Copy(atlas, 394, band, 480, 11);
                    Array.Copy(atlas, 633, band, 497, 3);
                    Array.Copy(atlas, 811, band, 520, 10);
                    Array.Copy(atlas, 209, band, 563, 15);
                    Array.Copy(atlas, 1, band, 599, 9);
                    Array.Copy(atlas, 0, band, 640, 7);
                    Array.Copy(band, 254, band, 324, 11);
                    Array.Copy(band, 302, band, 341, 33);
                    Array.Copy(band, 302, band, 380, 64);
                    Array.Copy(band, 223, band, 536, 27);
                    return;
                case 96 + 'f':
                    Array.Copy(atlas, 633, band, 92, 120);
                    Array.Copy(atlas, 633, band, 248, 3);
                    Array.Copy(atlas, 412, band, 280, 17);
                    Array.Copy(atlas, 246, band, 297, 8);
                    Array.Copy(atlas, 334, band, 342, 17);
                    Array.Copy(atlas, 147, band, 359, 24);
                    Array.Copy(atlas, 40, band, 394, 5);
                    Array.Copy(atlas, 633, band, 404, 3);
                    Array.Copy(atlas, 619, band, 433, 13);
                    Array.Copy(atlas, 619, band, 472, 13);
                    Array.Copy(atlas, 633, band, 589, 3);
                    Array.Copy(band, 280, band, 317, 25);
                    Array.Copy(band, 433, band, 511, 52);
                    return;
                case 96 + 'g':
                    Array.Copy(atlas, 0, band, 94, 12);
                    Array.Copy(atlas, 84, band, 131, 16);
                    Array.Copy(atlas, 412, band, 169, 18);
                    Array.Copy(atlas, 251, band, 192, 3);
                    Array.Copy(atlas, 106, band, 208, 18);
                    Array.Copy(atlas, 548, band, 231, 19);
                    Array.Copy(atlas, 348, band, 262, 11);
                    Array.Copy(atlas, 316, band, 285, 20);
                    Array.Copy(atlas, 333, band, 309, 18);
                    Array.Copy(atlas, 818, band, 458, 10);
                    Array.Copy(atlas, 750, band, 480, 20);
                    Array.Copy(atlas, 316, band, 503, 4);
                    Array.Copy(atlas, 750, band, 519, 20);
                    Array.Copy(atlas, 546, band, 540, 5);
                    Array.Copy(atlas, 143, band, 558, 25);
                    Array.Copy(atlas, 511, band, 583, 18);
                    Array.Copy(atlas, 451, band, 601, 21);
                    Array.Copy(atlas, 450, band, 636, 22);
                    Array.Copy(atlas, 49, band, 658, 1);
                    Array.Copy(band, 302, band, 341, 25);
                    Array.Copy(band, 302, band, 380, 64);
                    return;
                case 96 + 'h':
                    Array.Copy(atlas, 143, band, 82, 67);
                    Array.Copy(atlas, 226, band, 160, 50);
                    Array.Copy(atlas, 633, band, 246, 120);
                    Array.Copy(atlas, 633, band, 402, 42);
                    Array.Copy(atlas, 430, band, 444, 1);
                    Array.Copy(atlas, 632, band, 480, 43);
                    Array.Copy(atlas, 470, band, 523, 2);
                    Array.Copy(atlas, 412, band, 559, 17);
                    Array.Copy(atlas, 634, band, 576, 2);
                    Array.Copy(atlas, 83, band, 640, 16);
                    Array.Copy(band, 559, band, 599, 18);
                    return;
                case 96 + 'i':
                    Array.Copy(atlas, 750, band, 168, 42);
                    Array.Copy(atlas, 767, band, 224, 25);
                    Array.Copy(atlas, 166, band, 315, 5);
                    Array.Copy(atlas, 151, band, 324, 20);
                    Array.Copy(atlas, 633, band, 458, 120);
                    Array.Copy(band, 185, band, 263, 42);
                    Array.Copy(band, 315, band, 354, 29);
                    Array.Copy(band, 315, band, 393, 29);
                    return;
                case 96 + 'k':
                    Array.Copy(atlas, 143, band, 82, 67);
                    Array.Copy(atlas, 226, band, 160, 28);
                    Array.Copy(atlas, 633, band, 215, 81);
                    Array.Copy(atlas, 249, band, 331, 5);
                    Array.Copy(atlas, 119, band, 368, 9);
                    Array.Copy(atlas, 361, band, 406, 6);
                    Array.Copy(atlas, 467, band, 412, 5);
                    Array.Copy(atlas, 166, band, 444, 5);
                    Array.Copy(atlas, 249, band, 452, 5);
                    Array.Copy(atlas, 598, band, 481, 6);
                    Array.Copy(atlas, 249, band, 492, 5);
                    Array.Copy(atlas, 598, band, 519, 6);
                    Array.Copy(atlas, 598, band, 532, 6);
                    Array.Copy(atlas, 167, band, 558, 4);
                    Array.Copy(atlas, 598, band, 572, 6);
                    Array.Copy(atlas, 47, band, 597, 3);
                    Array.Copy(atlas, 250, band, 613, 4);
                    Array.Copy(atlas, 47, band, 653, 3);
                    return;
                case 96 + 'l':
                    Array.Copy(atlas, 633, band, 160, 120);
                    Array.Copy(atlas, 487, band, 316, 25);
                    Array.Copy(atlas, 143, band, 355, 26);
                    Array.Copy(atlas, 49, band, 381, 1);
                    Array.Copy(atlas, 227, band, 394, 27);
                    Array.Copy(atlas, 40, band, 456, 5);
                    Array.Copy(atlas, 633, band, 497, 120);
                    return;
                case 96 + 'm':
                    Array.Copy(atlas, 234, band, 90, 59);
                    Array.Copy(atlas, 234, band, 168, 42);
                    Array.Copy(atlas, 633, band, 246, 81);
                    Array.Copy(atlas, 430, band, 483, 1);
                    Array.Copy(atlas, 40, band, 519, 5);
                    Array.Copy(atlas, 235, band, 559, 19);
                    Array.Copy(atlas, 236, band, 599, 18);
                    Array.Copy(atlas, 412, band, 639, 17);
                    Array.Copy(band, 93, band, 327, 156);
                    return;
                case 96 + 'n':
                    Array.Copy(atlas, 234, band, 90, 59);
                    Array.Copy(atlas, 234, band, 168, 42);
                    Array.Copy(atlas, 633, band, 246, 120);
                    Array.Copy(atlas, 633, band, 402, 42);
                    Array.Copy(atlas, 430, band, 444, 1);
                    Array.Copy(atlas, 632, band, 480, 43);
                    Array.Copy(atlas, 470, band, 523, 2);
                    Array.Copy(atlas, 412, band, 559, 17);
                    Array.Copy(atlas, 634, band, 576, 2);
                    Array.Copy(atlas, 83, band, 640, 16);
                    Array.Copy(band, 559, band, 599, 18);
                    return;
                case 96 + 'o':
                    Array.Copy(atlas, 0, band, 94, 12);
                    Array.Copy(atlas, 84, band, 131, 16);
                    Array.Copy(atlas, 412, band, 169, 18);
                    Array.Copy(atlas, 106, band, 208, 18);
                    Array.Copy(atlas, 332, band, 246, 20);
                    Array.Copy(atlas, 316, band, 285, 20);
                    Array.Copy(atlas, 750, band, 324, 42);
                    Array.Copy(atlas, 319, band, 444, 17);
                    Array.Copy(atlas, 332, band, 480, 20);
                    Array.Copy(atlas, 106, band, 520, 18);
                    Array.Copy(atlas, 412, band, 559, 18);
                    Array.Copy(atlas, 84, band, 599, 16);
                    Array.Copy(atlas, 0, band, 640, 12);
                    Array.Copy(band, 302, band, 380, 64);
                    return;
                case 96 + 'p':
                    Array.Copy(atlas, 227, band, 90, 27);
                    Array.Copy(atlas, 227, band, 129, 27);
                    Array.Copy(atlas, 767, band, 224, 25);
                    Array.Copy(atlas, 767, band, 263, 25);
                    Array.Copy(atlas, 319, band, 444, 17);
                    Array.Copy(atlas, 332, band, 480, 20);
                    Array.Copy(atlas, 106, band, 520, 18);
                    Array.Copy(atlas, 412, band, 559, 18);
                    Array.Copy(atlas, 84, band, 599, 16);
                    Array.Copy(atlas, 0, band, 640, 12);
                    Array.Copy(band, 90, band, 168, 42);
                    Array.Copy(band, 224, band, 302, 64);
                    Array.Copy(band, 224, band, 380, 64);
                    return;
                case 96 + 'r':
                    Array.Copy(atlas, 234, band, 168, 59);
                    Array.Copy(atlas, 234, band, 246, 20);
                    Array.Copy(atlas, 466, band, 286, 6);
                    Array.Copy(atlas, 40, band, 324, 5);
                    Array.Copy(atlas, 587, band, 363, 4);
                    Array.Copy(atlas, 633, band, 402, 120);
                    Array.Copy(atlas, 633, band, 558, 42);
                    return;
                case 96 + 's':
                    Array.Copy(atlas, 40, band, 93, 5);
                    Array.Copy(atlas, 119, band, 130, 9);
                    Array.Copy(atlas, 633, band, 146, 3);
                    Array.Copy(atlas, 162, band, 169, 9);
                    Array.Copy(atlas, 251, band, 185, 3);
                    Array.Copy(atlas, 563, band, 207, 11);
                    Array.Copy(atlas, 251, band, 224, 25);
                    Array.Copy(atlas, 603, band, 249, 8);
                    Array.Copy(atlas, 767, band, 263, 25);
                    Array.Copy(atlas, 590, band, 491, 8);
                    Array.Copy(atlas, 769, band, 499, 23);
                    Array.Copy(atlas, 40, band, 527, 5);
                    Array.Copy(atlas, 468, band, 535, 4);
                    Array.Copy(atlas, 212, band, 558, 19);
                    Array.Copy(atlas, 463, band, 607, 9);
                    Array.Copy(atlas, 598, band, 647, 6);
                    Array.Copy(band, 254, band, 293, 34);
                    Array.Copy(band, 254, band, 332, 73);
                    Array.Copy(band, 254, band, 410, 81);
                    return;
                case 96 + 't':
                    Array.Copy(atlas, 633, band, 90, 120);
                    Array.Copy(atlas, 633, band, 246, 3);
                    Array.Copy(atlas, 449, band, 279, 23);
                    Array.Copy(atlas, 487, band, 318, 25);
                    Array.Copy(atlas, 229, band, 357, 25);
                    Array.Copy(atlas, 548, band, 402, 19);
                    Array.Copy(atlas, 430, band, 421, 1);
                    Array.Copy(atlas, 750, band, 441, 42);
                    Array.Copy(atlas, 767, band, 497, 25);
                    Array.Copy(atlas, 633, band, 614, 3);
                    Array.Copy(band, 458, band, 536, 42);
                    return;
                case 96 + 'u':
                    Array.Copy(atlas, 415, band, 90, 16);
                    Array.Copy(atlas, 454, band, 129, 18);
                    Array.Copy(atlas, 453, band, 168, 19);
                    Array.Copy(atlas, 546, band, 221, 5);
                    Array.Copy(atlas, 468, band, 262, 4);
                    Array.Copy(atlas, 632, band, 301, 121);
                    Array.Copy(atlas, 633, band, 458, 81);
                    Array.Copy(atlas, 234, band, 558, 59);
                    Array.Copy(atlas, 151, band, 636, 20);
                    return;
                case 96 + 'v':
                    Array.Copy(atlas, 64, band, 90, 4);
                    Array.Copy(atlas, 424, band, 129, 7);
                    Array.Copy(atlas, 119, band, 168, 10);
                    Array.Copy(atlas, 1, band, 209, 10);
                    Array.Copy(atlas, 1, band, 251, 10);
                    Array.Copy(atlas, 1, band, 293, 10);
                    Array.Copy(atlas, 0, band, 334, 10);
                    Array.Copy(atlas, 1, band, 376, 7);
                    Array.Copy(atlas, 0, band, 412, 10);
                    Array.Copy(atlas, 1, band, 449, 10);
                    Array.Copy(atlas, 1, band, 485, 10);
                    Array.Copy(atlas, 1, band, 521, 10);
                    Array.Copy(atlas, 119, band, 558, 10);
                    Array.Copy(atlas, 429, band, 638, 2);
                    Array.Copy(band, 129, band, 597, 41);
                    return;
                case 96 + 'w':
                    Array.Copy(atlas, 455, band, 90, 17);
                    Array.Copy(atlas, 236, band, 129, 18);
                    Array.Copy(atlas, 235, band, 168, 19);
                    Array.Copy(atlas, 40, band, 222, 5);
                    Array.Copy(atlas, 632, band, 262, 43);
                    Array.Copy(atlas, 239, band, 329, 15);
                    Array.Copy(atlas, 239, band, 368, 15);
                    Array.Copy(atlas, 239, band, 407, 15);
                    Array.Copy(atlas, 633, band, 458, 81);
                    Array.Copy(atlas, 234, band, 558, 59);
                    Array.Copy(atlas, 151, band, 636, 20);
                    return;
                case 96 + 'y':
                    Array.Copy(atlas, 415, band, 90, 16);
                    Array.Copy(atlas, 454, band, 129, 18);
                    Array.Copy(atlas, 453, band, 168, 19);
                    Array.Copy(atlas, 633, band, 192, 3);
                    Array.Copy(atlas, 546, band, 221, 5);
                    Array.Copy(atlas, 633, band, 231, 3);
                    Array.Copy(atlas, 348, band, 262, 11);
                    Array.Copy(atlas, 394, band, 301, 11);
                    Array.Copy(atlas, 395, band, 341, 10);
                    Array.Copy(atlas, 818, band, 458, 10);
                    Array.Copy(atlas, 295, band, 497, 10);
                    Array.Copy(atlas, 838, band, 536, 9);
                    Array.Copy(atlas, 143, band, 558, 25);
                    Array.Copy(atlas, 511, band, 583, 18);
                    Array.Copy(atlas, 451, band, 601, 21);
                    Array.Copy(atlas, 450, band, 636, 22);
                    Array.Copy(atlas, 49, band, 658, 1);
                    Array.Copy(band, 302, band, 380, 49);
                    return;
            }
        }
    }
}
