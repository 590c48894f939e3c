; Table 5: the notation-symbol routine, rebuilt from the walk through Fig. 9.
; It moves PIMC from a length, through the signs after it, to what is to sound
; next; or leaves it at the end of the score.
; Changes: PIMC, PIM's use bits, JUMPED, FADING, MARK, EFFORT, ENDED, A, BC,
;   DE, HL

follow_signs:
step_t_next:
        call    advance
step_t_is_sign:
        call    is_at_sign
        ret     c

; From here on, HL points at the sign, and A has its code.
step_t_is_close:
        and     LOW_FIELD
        cp      CLOSE_REPEAT
        jr      nz,step_t_is_first
step_t_close_used:
        bit     UB,(hl)
        jr      nz,step_t_next
step_t_repeat:
        set     UB,(hl)
        call    find_unused_open
        jr      nz,go_there
        set     UB,(hl)
go_there:
        ld      a,l
        ld      (PIMC),a
        jr      step_t_is_sign

step_t_is_first:
        cp      FIRST_ENDING
        jr      nz,step_t_is_fade
step_t_find_close:
        ld      bc,256*ANY_USE+SIGN_BYTE+CLOSE_REPEAT
        call    search_forward
        ld      a,l
        ld      (MARK),a
step_t_repeated:
        call    is_used_close
        jr      z,step_t_next
step_t_find_second:
        ld      bc,256*EITHER_ENDING+SIGN_BYTE+FIRST_ENDING
        call    search_forward
        jr      nz,step_t_has_exit
        bit     0,(hl)
        jr      z,step_t_has_exit ; another first ending: this one has no second
        ld      a,l
        ld      (MARK),a
step_t_has_exit:
        call    has_ending_an_exit
        jr      nz,step_t_next
step_t_skip:
        ld      hl,(MARK)
        jr      go_there

step_t_is_fade:
        cp      REPEAT_AND_FADE
        jr      nz,step_t_is_return
step_t_fade:                    ; it sets no use bit, and so repeats for ever
        ld      a,1
        ld      (FADING),a
        call    find_unused_open
        jr      go_there

step_t_is_return:
        ld      c,a
        sub     DAL_SEGNO
        cp      DA_CAPO-DAL_SEGNO+1
        jr      nc,step_t_is_to_coda
step_t_return_used:
        bit     UB,(hl)
        jr      nz,step_t_next
step_t_return:
        set     UB,(hl)
        ld      a,1
        ld      (JUMPED),a
step_t_is_dc:
        ld      a,c
        cp      DA_CAPO
        jr      nz,step_t_segno
step_t_top:
        ld      l,0
        jr      go_there
step_t_segno:
        ld      bc,256*ANY_USE+SIGN_BYTE+SEGNO
        call    search_back
        jr      go_there

step_t_is_to_coda:
        ld      a,TO_CODA
        call    is_after_jump
        jr      nz,step_t_is_end
step_t_coda:
        ld      bc,256*ANY_USE+SIGN_BYTE+CODA
        call    search_forward
        jp      nz,step_t_next
        ld      a,l
        ld      (PIMC),a
        jp      step_t_next

step_t_is_end:
        call    is_ending_sign
        jp      nz,step_t_next
        ret

; Out: Z and HL if there is an open repeat before PIMC that is not yet used;
;   else HL is the start of PIM
find_unused_open:
        ld      bc,256*THIS_USE+SIGN_BYTE+OPEN_REPEAT
        jp      search_back

; In: HL what search_forward found, A its low byte
; Out: NZ if there is such a sign, and it has been used
is_used_close:
        or      a
        ret     z
        bit     UB,(hl)
        ret

; After a D.S. or D.C., Fig. 9 plays a first ending that leads to the coda.
; Out: NZ if it is so, and a To Coda or a Fine lies between PIMC and MARK
; Changes: A, B, HL
has_ending_an_exit:
        ld      a,(JUMPED)
        or      a
        ret     z
        call    point_at_pimc
        ld      a,(MARK)
        sub     l
        ld      b,a             ; MARK itself is neither, so it may be looked at
_byte:  inc     l
        ld      a,(hl)
        and     EITHER_EXIT
        cp      SIGN_BYTE+TO_CODA
        jr      z,_found
        djnz    _byte
        xor     a
        ret
_found: or      a
        ret

; Out: Z if code C is a final bar, or a Fine after a jump
is_ending_sign:
        ld      a,c
        cp      FINAL_BAR
        ret     z
        ld      a,FINE

; Out: Z if code C is A, and a D.S. or a D.C. has been taken
is_after_jump:
        cp      c
        ret     nz
        ld      a,(JUMPED)
        dec     a
        ret
