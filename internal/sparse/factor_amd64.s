//go:build !purego

#include "textflag.h"

// The kernels of the factorisation. kernel.go says what each computes.

// func scaleRowsAVX2(packed, a *float64, stride int, pivots *float64, depth int)
TEXT ·scaleRowsAVX2(SB), NOSPLIT, $0-40
	MOVQ packed+0(FP), DI
	MOVQ a+8(FP), SI
	MOVQ stride+16(FP), AX
	MOVQ pivots+24(FP), BX
	MOVQ depth+32(FP), CX

column:
	VBROADCASTSD (BX), Y0
	VMULPD       (SI), Y0, Y0
	VMOVUPD      Y0, (DI)
	ADDQ         $8, BX
	ADDQ         $32, DI
	LEAQ         (SI)(AX*8), SI
	DECQ         CX
	JNZ          column
	VZEROUPPER
	RET

// The product holds one, two or three tiles of c in Y0 to Y11, the same rows of one column of a
// in Y12 to Y14, and one packed value in Y15. AX walks along a and BX along packed.

#define ZERO(a, b, c, d) \
	VXORPD a, a, a; \
	VXORPD b, b, b; \
	VXORPD c, c, c; \
	VXORPD d, d, d

#define MULTIPLY1(at, a) \
	VBROADCASTSD at(BX), Y15; \
	VFNMADD231PD Y12, Y15, a

#define MULTIPLY2(at, a, b) \
	MULTIPLY1(at, a); \
	VFNMADD231PD Y13, Y15, b

#define MULTIPLY3(at, a, b, c) \
	MULTIPLY2(at, a, b); \
	VFNMADD231PD Y14, Y15, c

#define START \
	MOVQ SI, AX; \
	MOVQ R11, BX; \
	MOVQ R12, CX

#define NEXT(loop) \
	ADDQ R10, AX; \
	ADDQ $32, BX; \
	DECQ CX; \
	JNZ loop

// DX, R13 and R14 are the offsets of the later columns of the tile of c at DI. A column that c
// lacks has offset 0, and what is stored there is overwritten by the first column.
#define ADD(a, b, c, d) \
	VADDPD (DI), a, a; \
	VADDPD (DI)(DX*1), b, b; \
	VADDPD (DI)(R13*1), c, c; \
	VADDPD (DI)(R14*1), d, d

#define STORE(a, b, c, d) \
	VMOVUPD d, (DI)(R14*1); \
	VMOVUPD c, (DI)(R13*1); \
	VMOVUPD b, (DI)(DX*1); \
	VMOVUPD a, (DI); \
	ADDQ $32, DI; \
	ADDQ $32, SI

// func subtractProductAVX2(c *float64, cStride, rows, columns int, a *float64, aStride int, packed *float64, depth int, fresh bool)
TEXT ·subtractProductAVX2(SB), NOSPLIT, $0-65
	MOVQ    c+0(FP), DI
	MOVQ    cStride+8(FP), DX
	MOVQ    rows+16(FP), R8
	MOVQ    columns+24(FP), CX
	MOVQ    a+32(FP), SI
	MOVQ    aStride+40(FP), R10
	MOVQ    packed+48(FP), R11
	MOVQ    depth+56(FP), R12
	MOVBQZX fresh+64(FP), R9
	SHLQ    $3, DX
	SHLQ    $3, R10
	LEAQ    (DX)(DX*1), R13
	LEAQ    (DX)(DX*2), R14
	XORQ    AX, AX
	CMPQ    CX, $3
	CMOVQLE AX, R14
	CMOVQLT AX, R13
	CMPQ    CX, $1
	CMOVQEQ AX, DX

choose:
	ZERO(Y0, Y1, Y2, Y3)
	START
	CMPQ R8, $8
	JLT  one
	ZERO(Y4, Y5, Y6, Y7)
	JEQ  two
	CMPQ R8, $16 // two and two tiles are quicker than three and one
	JEQ  two
	ZERO(Y8, Y9, Y10, Y11)

three:
	VMOVUPD (AX), Y12
	VMOVUPD 32(AX), Y13
	VMOVUPD 64(AX), Y14
	MULTIPLY3(0, Y0, Y4, Y8)
	MULTIPLY3(8, Y1, Y5, Y9)
	MULTIPLY3(16, Y2, Y6, Y10)
	MULTIPLY3(24, Y3, Y7, Y11)
	NEXT(three)
	TESTQ R9, R9
	JNZ   freshThree
	ADD(Y0, Y1, Y2, Y3)
	STORE(Y0, Y1, Y2, Y3)
	ADD(Y4, Y5, Y6, Y7)
	STORE(Y4, Y5, Y6, Y7)
	ADD(Y8, Y9, Y10, Y11)
	JMP   lastOfThree

freshThree:
	STORE(Y0, Y1, Y2, Y3)
	STORE(Y4, Y5, Y6, Y7)

lastOfThree:
	STORE(Y8, Y9, Y10, Y11)
	SUBQ $12, R8
	JNZ  choose
	VZEROUPPER
	RET

two:
	VMOVUPD (AX), Y12
	VMOVUPD 32(AX), Y13
	MULTIPLY2(0, Y0, Y4)
	MULTIPLY2(8, Y1, Y5)
	MULTIPLY2(16, Y2, Y6)
	MULTIPLY2(24, Y3, Y7)
	NEXT(two)
	TESTQ R9, R9
	JNZ   freshTwo
	ADD(Y0, Y1, Y2, Y3)
	STORE(Y0, Y1, Y2, Y3)
	ADD(Y4, Y5, Y6, Y7)
	JMP   lastOfTwo

freshTwo:
	STORE(Y0, Y1, Y2, Y3)

lastOfTwo:
	STORE(Y4, Y5, Y6, Y7)
	SUBQ $8, R8
	JNZ  choose
	VZEROUPPER
	RET

one:
	VMOVUPD (AX), Y12
	MULTIPLY1(0, Y0)
	MULTIPLY1(8, Y1)
	MULTIPLY1(16, Y2)
	MULTIPLY1(24, Y3)
	NEXT(one)
	TESTQ R9, R9
	JNZ   freshOne
	ADD(Y0, Y1, Y2, Y3)

freshOne:
	STORE(Y0, Y1, Y2, Y3)
	VZEROUPPER
	RET

// func divideColumnsAVX2(a *float64, stride, rows, columns int, m *tileMatrix)
TEXT ·divideColumnsAVX2(SB), NOSPLIT, $0-40
	MOVQ a+0(FP), DI
	MOVQ stride+8(FP), DX
	MOVQ rows+16(FP), CX
	MOVQ columns+24(FP), R9
	MOVQ m+32(FP), BX
	SHLQ $3, DX
	LEAQ (DX)(DX*2), R8
	VBROADCASTSD 0(BX), Y4
	VBROADCASTSD 32(BX), Y5
	VBROADCASTSD 40(BX), Y6
	VBROADCASTSD 64(BX), Y7
	VBROADCASTSD 72(BX), Y8
	VBROADCASTSD 80(BX), Y9
	VBROADCASTSD 96(BX), Y10
	VBROADCASTSD 104(BX), Y11
	VBROADCASTSD 112(BX), Y12
	VBROADCASTSD 120(BX), Y13

rows:
	VMOVUPD      (DI), Y0
	VMULPD       Y4, Y0, Y0
	VMOVUPD      Y0, (DI)
	CMPQ         R9, $1
	JEQ          next
	VMOVUPD      (DI)(DX*1), Y1
	VFNMADD231PD Y0, Y5, Y1
	VMULPD       Y6, Y1, Y1
	VMOVUPD      Y1, (DI)(DX*1)
	CMPQ         R9, $2
	JEQ          next
	VMOVUPD      (DI)(DX*2), Y2
	VFNMADD231PD Y0, Y7, Y2
	VFNMADD231PD Y1, Y8, Y2
	VMULPD       Y9, Y2, Y2
	VMOVUPD      Y2, (DI)(DX*2)
	CMPQ         R9, $3
	JEQ          next
	VMOVUPD      (DI)(R8*1), Y3
	VFNMADD231PD Y0, Y10, Y3
	VFNMADD231PD Y1, Y11, Y3
	VFNMADD231PD Y2, Y12, Y3
	VMULPD       Y13, Y3, Y3
	VMOVUPD      Y3, (DI)(R8*1)

next:
	ADDQ $32, DI
	SUBQ $4, CX
	JNZ  rows
	VZEROUPPER
	RET

// extendAdd takes four columns at once, then single ones. Rows with consecutive places move
// four or two at a time. CX walks the places, AX is the current one, and SI walks the source.

#define MOVE(load, add, v, from, column) \
	load from, v; \
	add (column)(AX*8), v, v; \
	load v, (column)(AX*8)

#define MOVE4(load, add, v) \
	MOVE(load, add, v, (SI), R10); \
	MOVE(load, add, v, (SI)(DX*1), R11); \
	MOVE(load, add, v, (SI)(DX*2), R12); \
	MOVE(load, add, v, (SI)(R8*1), R13)

#define COLUMN(at, column) \
	MOVLQSX at(BX), column; \
	IMULQ stride+8(FP), column; \
	LEAQ (DI)(column*8), column

// UNLESS_RUN jumps unless the row that is ahead by the given count exists and continues the run.
#define UNLESS_RUN(ahead, label) \
	LEAQ (4*ahead)(CX), R14; \
	CMPQ R14, R9; \
	JCC label; \
	MOVL (R14), R14; \
	SUBL AX, R14; \
	CMPL R14, $ahead; \
	JNE label

#define ADVANCE(count, loop) \
	ADDQ $(8*count), SI; \
	ADDQ $(4*count), CX; \
	CMPQ CX, R9; \
	JCS loop

// func extendAddAVX2(target *float64, stride, origin int, source *float64, sourceStride int, places *int32, rows, columns int)
TEXT ·extendAddAVX2(SB), NOSPLIT, $16-64
	MOVQ  target+0(FP), DI
	MOVQ  stride+8(FP), AX
	INCQ  AX
	IMULQ origin+16(FP), AX
	SHLQ  $3, AX
	SUBQ  AX, DI // where row and column 0 would be
	MOVQ  source+24(FP), AX
	MOVQ  AX, diagonal-8(SP)
	MOVQ  sourceStride+32(FP), DX
	SHLQ  $3, DX
	LEAQ  (DX)(DX*2), R8
	MOVQ  places+40(FP), BX
	MOVQ  rows+48(FP), AX
	LEAQ  (BX)(AX*4), R9
	MOVQ  columns+56(FP), AX
	MOVQ  AX, left-16(SP)

columns:
	MOVQ diagonal-8(SP), SI
	MOVQ BX, CX
	COLUMN(0, R10)
	CMPQ left-16(SP), $4
	JLT  narrow
	COLUMN(4, R11)
	COLUMN(8, R12)
	COLUMN(12, R13)
	LEAQ 32(SI)(DX*4), AX
	MOVQ AX, diagonal-8(SP)
	ADDQ $16, BX

wideRows:
	MOVLQSX (CX), AX
	UNLESS_RUN(3, widePair)
	MOVE4(VMOVUPD, VADDPD, Y0)
	ADVANCE(4, wideRows)
	JMP wideDone

widePair:
	UNLESS_RUN(1, wideSingle)
	MOVE4(VMOVUPD, VADDPD, X0)
	ADVANCE(2, wideRows)
	JMP wideDone

wideSingle:
	MOVE4(VMOVSD, VADDSD, X0)
	ADVANCE(1, wideRows)

wideDone:
	SUBQ $4, left-16(SP)
	JNZ  columns
	VZEROUPPER
	RET

narrow:
	LEAQ 8(SI)(DX*1), AX
	MOVQ AX, diagonal-8(SP)
	ADDQ $4, BX

narrowRows:
	MOVLQSX (CX), AX
	MOVE(VMOVSD, VADDSD, X0, (SI), R10)
	ADVANCE(1, narrowRows)
	DECQ left-16(SP)
	JNZ  columns
	VZEROUPPER
	RET
