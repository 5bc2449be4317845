//go:build !purego

#include "textflag.h"

// The kernels of the solve. kernel.go says what each computes. Both rely on the zeros on and
// above the diagonal of each diagonal tile.
//
// SI is the diagonal tile of the current columns and DI the same rows of x; DX and R8 are one and
// three strides. AX and BX walk down the panel and x, until BX reaches R9.

// SUBSTITUTE spreads one finished value of the tile in Y4 over v, and takes its column from the rest.
#define SUBSTITUTE(lane, v, column) \
	VPERMPD $lane, Y4, v; \
	VFNMADD231PD column, v, Y4

// The solve is bound by memory, and four short streams defeat the processor's own prefetching.
// So R11 runs through the factor at the pace of the reading, this many bytes ahead of it.
#define AHEAD 2048

#define DOWN(loop) \
	ADDQ $32, AX; \
	ADDQ $32, BX; \
	CMPQ BX, R9; \
	JCS loop

// func forwardPanelAVX2(panel *float64, columns int, x *float64, rows int)
TEXT ·forwardPanelAVX2(SB), NOSPLIT, $0-32
	MOVQ panel+0(FP), SI
	MOVQ columns+8(FP), CX
	MOVQ x+16(FP), DI
	MOVQ rows+24(FP), DX
	SHLQ $3, DX
	LEAQ (DX)(DX*2), R8
	LEAQ (DI)(DX*1), R9

columns:
	CMPQ    CX, $4
	JLT     rest
	LEAQ    AHEAD(SI)(DX*4), R11
	VMOVUPD (DI), Y4
	SUBSTITUTE(0x00, Y0, (SI))
	SUBSTITUTE(0x55, Y1, (SI)(DX*1))
	SUBSTITUTE(0xaa, Y2, (SI)(DX*2))
	VPERMPD $0xff, Y4, Y3
	VMOVUPD Y4, (DI)
	LEAQ    32(SI), AX
	LEAQ    32(SI)(DX*4), SI
	ADDQ    $32, DI
	SUBQ    $4, CX
	MOVQ    DI, BX
	CMPQ    BX, R9
	JCC     done

wideRows:
	PREFETCHT0   (R11)
	PREFETCHT0   64(R11)
	ADDQ         $128, R11
	VMOVUPD      (BX), Y4
	VFNMADD231PD (AX), Y0, Y4
	VFNMADD231PD (AX)(DX*1), Y1, Y4
	VFNMADD231PD (AX)(DX*2), Y2, Y4
	VFNMADD231PD (AX)(R8*1), Y3, Y4
	VMOVUPD      Y4, (BX)
	DOWN(wideRows)
	JMP          columns

rest:
	XORQ R10, R10

narrow:
	CMPQ         R10, CX
	JEQ          done
	VBROADCASTSD (DI)(R10*8), Y0
	MOVQ         SI, AX
	MOVQ         DI, BX

narrowRows:
	VMOVUPD      (BX), Y4
	VFNMADD231PD (AX), Y0, Y4
	VMOVUPD      Y4, (BX)
	DOWN(narrowRows)
	ADDQ         DX, SI
	INCQ         R10
	JMP          narrow

done:
	VZEROUPPER
	RET

// func backwardPanelAVX2(panel *float64, columns int, x *float64, rows int)
TEXT ·backwardPanelAVX2(SB), NOSPLIT, $0-32
	MOVQ  panel+0(FP), SI
	MOVQ  columns+8(FP), CX
	MOVQ  x+16(FP), DI
	MOVQ  rows+24(FP), DX
	SHLQ  $3, DX
	LEAQ  (DX)(DX*2), R8
	LEAQ  (DI)(DX*1), R9
	MOVQ  CX, R10
	ANDQ  $3, R10 // columns after the last whole tile
	SUBQ  R10, CX
	LEAQ  (DI)(CX*8), DI
	LEAQ  8(DX), AX
	IMULQ CX, AX
	ADDQ  AX, SI

narrow:
	DECQ   R10
	JLT    columns
	MOVQ   R10, AX
	IMULQ  DX, AX
	ADDQ   SI, AX
	MOVQ   DI, BX
	VXORPD Y0, Y0, Y0

narrowRows:
	VMOVUPD      (BX), Y4
	VFNMADD231PD (AX), Y4, Y0
	DOWN(narrowRows)
	VEXTRACTF128 $1, Y0, X1
	VADDPD       X1, X0, X0
	VHADDPD      X0, X0, X0
	VADDSD       (DI)(R10*8), X0, X0
	VMOVSD       X0, (DI)(R10*8)
	JMP          narrow

columns:
	SUBQ   $4, CX
	JLT    done
	SUBQ   R8, SI
	SUBQ   DX, SI
	SUBQ   $32, SI
	SUBQ   $32, DI
	VXORPD Y0, Y0, Y0
	VXORPD Y1, Y1, Y1
	VXORPD Y2, Y2, Y2
	VXORPD Y3, Y3, Y3

	// Going up leaves for last the values that the previous columns are still computing.
	LEAQ -32(R9), BX
	MOVQ BX, AX
	SUBQ DI, AX
	JEQ  triangle
	ADDQ SI, AX
	LEAQ -AHEAD(SI), R11

wideRows:
	PREFETCHT0  (R11)
	PREFETCHT0  -64(R11)
	SUBQ        $128, R11
	VMOVUPD     (BX), Y4
	VFMADD231PD (AX), Y4, Y0
	VFMADD231PD (AX)(DX*1), Y4, Y1
	VFMADD231PD (AX)(DX*2), Y4, Y2
	VFMADD231PD (AX)(R8*1), Y4, Y3
	SUBQ        $32, AX
	SUBQ        $32, BX
	CMPQ        BX, DI
	JNE         wideRows

triangle:
	VHADDPD    Y1, Y0, Y0
	VHADDPD    Y3, Y2, Y2
	VPERM2F128 $0x21, Y2, Y0, Y1
	VBLENDPD   $0x0c, Y2, Y0, Y0
	VMOVUPD    (DI), Y4
	VSUBPD     Y0, Y4, Y4
	VSUBPD     Y1, Y4, Y4

	// Transpose rows 3, 2 and 1 of the tile into Y7, Y6 and Y5.
	VMOVUPD    (SI), Y0
	VMOVUPD    (SI)(DX*2), Y2
	VUNPCKHPD  (SI)(DX*1), Y0, Y1
	VUNPCKLPD  (SI)(DX*1), Y0, Y0
	VUNPCKHPD  (SI)(R8*1), Y2, Y3
	VPERM2F128 $0x31, Y3, Y1, Y7
	VPERM2F128 $0x81, Y0, Y0, Y6
	VMOVAPD    X1, X5
	SUBSTITUTE(0xff, Y0, Y7)
	SUBSTITUTE(0xaa, Y0, Y6)
	SUBSTITUTE(0x55, Y0, Y5)
	VMOVUPD    Y4, (DI)
	JMP        columns

done:
	VZEROUPPER
	RET
