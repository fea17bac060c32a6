# Keeps the search for a project from going above this folder.
version: 1
game: sa
source: [main.sc, mod.txt]
