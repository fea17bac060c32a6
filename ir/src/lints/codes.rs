//! The mistakes that only a lint reports. A wrong type of number or text is [`crate::codes::TYPE_MISMATCH`].

crate::codes! {
    ENTITY_MISMATCH = "S0240", "The variable holds a handle of another kind, such as a car where a character is needed. The game does not check, and reads another thing's memory or crashes.";
    WRONG_CONSTANT = "S1000", "The constant is of another group than the parameter takes. Most often it is a weapon's model where its weapon type is needed, or a person's model where a vehicle's is. The game sees only the number.";
    BAD_FORMAT = "S1001", "Each % in a format takes one value of its own type: %d an integer, %f a float and %s text. Nothing is converted, and %s with a number can crash the game.";
    CALL_COUNT = "S1002", "A call that is written as a command has a count of its inputs, then those inputs, then one variable for each result. With other counts CLEO stops the script, leaves a variable unset or reads the next command as a value.";
    NOT_A_CONDITION = "S1003", "The line tests nothing, so the `if` or the loop goes by whichever test ran before it. A comparison is written with == in Sanny Builder's syntax.";
    LOOP_WITHOUT_WAIT = "S1010", "The game stands still while a script runs, and moves on only at a WAIT. So a loop without one never sees a key press, a loaded model or a later time, and the game freezes.";
    UNREQUESTED_MODEL = "S1011", "The game crashes if it creates a vehicle or a person whose model is not in memory. Without a request the script only works while that model happens to be on the streets.";
    DELETED_HANDLE = "S1012", "The handle is used after the command that deletes its thing. The game crashes, or changes whatever has taken its place.";
    UNSET_HANDLE = "S1013", "The variable is used as a handle, but nothing has stored one in it. Look for a missing CREATE or GET command, or for a similar variable that was meant.";
    DIVISION_BY_ZERO = "S1014", "Dividing an integer by zero crashes the game. Dividing a float by zero gives a value that spoils every calculation and position made from it.";
    MODEL_TYPO = "S1020", "A name that is no default model is taken for a level model, which the game looks up when it loads the script. This one is nearly the name of a default model. If it is right, name the game's data with --data-dir.";
    ROUNDED_FLOAT = "S1021", "GTA III stores a float literal in steps of 0.0625 and drops the rest, so 0.1 becomes 0.0625. This one loses more than 5%, or more than 1% as a factor or a step. Variables hold any float.";
    UTF8_TEXT = "S1022", "The file is saved as UTF-8 or UTF-16, where a letter outside ASCII takes several bytes, and the game draws one sign for each byte. --code-page converts the strings.";
    ROUNDED_VALUE = "S1023", "As S1021, for any other float that loses more than 1%. Such values are mostly tuned by eye, so this check is off unless --warn or --deny names it.";
    GAME_CALL = "S1030", "The address is that of a function which scmc knows in the game's 1.0 executable, and the call has another convention, count or type of arguments. After a cdecl function the script pops every argument, and after a stdcall or thiscall one none. A wrong call corrupts the stack, and the game often crashes somewhere else.";
    FLOAT_RESULT = "S1031", "A function returns a float on the processor's float stack, and not where CALL_FUNCTION_RETURN looks. POP_FLOAT takes it from there. That stack holds eight values, and when it is full the game's own calculations go wrong.";
}

/// Reported only where the options or a comment ask for them.
pub const OFF_BY_DEFAULT: &[&crate::Code] = &[ROUNDED_VALUE];
