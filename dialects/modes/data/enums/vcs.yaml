version: 1
enums:
  SeatId: {
    FrontRight: 0, RearLeft: 1, RearRight: 2, Passenger4: 3, Passenger5: 4, Passenger6: 5, Passenger7: 6,
    Passenger8: 7, BikeRear: 0}
  WheelId: {FrontLeft: 0, RearLeft: 1, FrontRight: 2, RearRight: 3, Any: 4, BikeFront: 0, BikeRear: 1}
