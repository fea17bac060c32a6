version: 1
classes:
  Actor:
    bare_enums:
      Create: {argument: 1, members: {
        Player1: 0, Player2: 1, Player3: 2, Player4: 3, CivMale: 4, CivFemale: 5, Cop: 6, Gang1: 7, Gang2: 8, Gang3: 9,
        Gang4: 10, Gang5: 11, Gang6: 12, Gang7: 13, Gang8: 14, Gang9: 15, Emergency: 16, Fireman: 17, Criminal: 18,
        Special: 19}}
