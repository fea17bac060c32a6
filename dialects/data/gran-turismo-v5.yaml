# Gran Turismo 4 and its Prologue.
version: 1
extends: gran-turismo
title: Gran Turismo 4
adhoc_version: 5
