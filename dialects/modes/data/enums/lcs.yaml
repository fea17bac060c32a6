version: 1
enums:
  SeatId: {
    FrontRight: 0, RearLeft: 1, RearRight: 2, Passenger4: 3, Passenger5: 4, Passenger6: 5, Passenger7: 6,
    Passenger8: 7, BikeRear: 0}
  SetPieceType: {
    None: 0, TwoCopCarsInAlley: 1, CarBlockingPlayerFromSide: 2, CarRammingPlayerFromSide: 3, CreateCopperOnFoot: 4,
    CreateTwoCoppersOnFoot: 5, TwoCarsBlockingPlayerFromSide: 6, TwoCarsRammingPlayerFromSide: 7}
