# Gran Turismo HD.
version: 1
extends: gran-turismo
title: Gran Turismo HD
adhoc_version: 10
