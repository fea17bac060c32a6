# Liberty City Stories on the PS2, which has the commands and limits of the PSP build.
version: 1
extends: lcs
title: Liberty City Stories (PS2)
