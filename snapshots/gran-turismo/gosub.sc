// run scmc: gran-turismo
GOSUB greet
GOSUB greet
TERMINATE_THIS_SCRIPT
greet:
PRINT 1
RETURN
