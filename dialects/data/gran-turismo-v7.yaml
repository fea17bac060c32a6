# Gran Turismo 4 Online and Tourist Trophy.
version: 1
extends: gran-turismo
title: Gran Turismo 4 Online
adhoc_version: 7
