version: 1
game: gta3
source: main.sc
