// Runs once, as a subroutine of main.sc.
world_setup:
    DO_FADE 0 FADE_OUT
    SET_TIME_OF_DAY 9 0

    LOAD_SCENE 888.5 -308.5 8.5
    CREATE_PLAYER 0 888.5 -308.5 8.5 player
    GET_PLAYER_CHAR player scplayer

    job_x = 880.0
    job_y = -310.0
    job_z = 8.5
    ADD_BLIP_FOR_COORD job_x job_y job_z job_blip

    DO_FADE 1000 FADE_IN
    SET_PLAYER_CONTROL player ON
RETURN
