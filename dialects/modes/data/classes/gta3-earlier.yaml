# Members that the Library has since renamed or moved.
version: 1
classes:
  Debugger:
    methods: {
      Off: 0x00C4, On: 0x00C3}
  Player:
    conditions: {
      IsTargettingChar: 0x0457, IsTargettingObject: 0x0458}
