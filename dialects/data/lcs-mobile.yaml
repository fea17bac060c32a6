# Liberty City Stories on Android and iOS, which have the commands and limits of the PSP build.
version: 1
extends: lcs
title: Liberty City Stories (mobile)
