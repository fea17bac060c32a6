//! What porting leaves to do, and what it asks the user to look over.

scmc_ir::codes! {
    NO_COMMAND = "S0700", "The other game has no such command, or has one that does nothing. Use one of the candidates, or add a porting rule with --commands. `scmc lookup NAME` shows the command in every game.";
    OTHER_MEANING = "S0701", "Both games have a command of this name, but it takes other arguments or does something else, and no rule covers this use. `scmc lookup NAME` shows both signatures.";
    NO_MODEL = "S0702", "The other game is not known to have this model. Choose one of its own, or add a porting rule. scmc knows few map objects by itself: --to-data-dir reads them from the game.";
    NO_CONSTANT = "S0703", "The other game has no constant of this meaning, or scmc does not know what the number stands for. Choose a value, or add the constant or a porting rule with --to-commands.";
    UNTRACED = "S0704", "The games number these models or constants differently, and the number is computed or comes through a variable that also holds other things. The line is kept: check what reaches it.";
    ADDRESS = "S0705", "A memory address, a structure's layout and a foreign function belong to one executable. scmc moves those that have the same name and type in both address books, if it can follow the pointer. For the rest, find the counterpart with `scmc lookup`, or add it with --to-commands.";
    GLOBAL = "S0706", "A CLEO script's global is a cell of the game's own main script, which holds something else in another game. Use a local, a command such as GET_PLAYER_CHAR, or the other game's variable.";
    FLOAT = "S0707", "GTA III stores a float literal in sixteenths, from -2048 to 2047.9375. Variables hold any float. In a CLEO script a port computes a small float in a variable, by division, if the game would cut off more than 1% of it. Here it could not, or the float is too large. Compute the value in a variable yourself.";
    RAW_BYTES = "S0708", "Raw bytes are copied as they are. That is right for data, and wrong for instructions or addresses.";
    VARIABLE = "S0709", "GTA III, Vice City and Liberty City Stories have no text variables, and GTA III and Vice City no variable subscripts. A port does their work in other ways, but found none for this line. The message says why. Write the text where it is used, or give the array a constant subscript.";
    COORDINATES = "S0710", "Each game has its own map, so every position needs a new value. They are copied as they are.";
    TEXT_KEYS = "S0711", "A text key names an entry of the game's .gxt file. Add the entries to the other game's, or choose keys that it has.";
    ASSETS = "S0712", "Zones, cutscenes, speech, animations, textures and special characters are named after one game's files. The names are copied as they are.";
    LOOK_OVER = "S0713", "The lines were ported, but the other game does not do exactly the same with them. The message says what differs.";
    NO_FREE_LOCAL = "S0714", "The other game has too few locals for this code. A port lets locals take turns in one cell, and moves the rest to globals or into the script's own code. The message says why that was not enough. Use fewer locals.";
    NOT_COMPARED = "S0719", "Both games have these commands, with the same kinds of argument, so the port keeps them. But the code that runs them is not public for one of the games, and a number may have another unit there. Try those lines in the game. A rules file can list commands under `compared`.";
    LIBRARY = "S0722", "The script loads a DLL or an ASI plugin. Most of them are made for one game, and crash another or are missing there. In the rules file, answer with the file that does the same job in the other game, or with `same`.";
    OTHER_BEHAVIOUR = "S0721", "scmc ran the source and its port in its own machine, with the same answers from the game, and they did different things. No rule accounts for that. Often a number that stands for a model or a constant is also counted or compared by size. Mend the port at the line, or at the lines that lead to it. If the difference is what you want, port with --no-self-check.";
    OTHER_BYTES = "S0720", "scmc built the source and its port, and the two files differ. The other syntax cannot write some things in the same way, and the port then only keeps the behaviour. To see every difference, build both with `--emit asm` and compare the listings.";
}
