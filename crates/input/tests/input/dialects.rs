//! Systems as other programs hold them.

use crate::{assert_all_read, assert_readings, assert_refusals, notes};

const CUBIC: &str = "x, y, z: -x^2 + y; -x*y + z";

#[test]
fn singular() {
    assert_all_read(
        CUBIC,
        &[
            "ring r = 0, (z,y,x), dp;\nideal i = y-x2, z-xy;",
            "LIB \"realrad.lib\"; // real\nring R=QQ,(z,y,x),(dp(2),lp);\nideal I=y\n-x^2,\nz-x*y;\nrealrad(I);\nquit;",
            "ring r = QQ[z,y,x]; /* two\nlines */ poly f = y-x2; poly g = z-xy; ideal i = f, g; ideal j = std(i); dim(j);",
            "> ring r = (real,30),(z,y,x),lp;\n> option(redSB);\n> ideal i = y-x2,z-xy;\n> i;",
            "ring r = 0,(z,y,x),dp; ideal i; i[1] = y-x2; i[2] = z-xy;",
            "ring r = 0,(z,y,x),dp; int n = 2; poly f(1) = y-x^n; poly f(2) = z-xy;",
        ],
    );
    assert_readings(&[
        ("ring r = 0,(x,y),dp; ideal i = 3x2y-1,2y10+1/2x;", "y, x: 3*y*x^2 - 1; 2*y^10 + 1/2*x"),
        ("ring r = 0,x(1..3),dp; ideal i = x(1)^2-x(3);", "x3, x2, x1: x1^2 - x3"),
        ("ring r = 0,(x(1..2)(1..2)),dp; poly f = x(1)(2);", "x2_2, x2_1, x1_2, x1_1: x1_2"),
        ("ring r = 0,(x1,x2),dp; ideal i = x1^2-x2;", "x2, x1: x1^2 - x2"),
        ("ring r = 0,x,dp; poly f = x; ideal i = x2;", "x: x^2"),
    ]);
    assert!(notes("ring r = 0,(x,y),dp; ideal i = x;").contains("y < x"));
    assert_refusals(&[
        ("ring r = 7, (x,y), dp;\nideal i = x2+y2;", "characteristic 7", "7"),
        ("ring r; ideal i = x;", "characteristic 32003", "ring r"),
        ("ring r = (0,a),x,dp; ideal i = ax;", "parameters", "(0,a)"),
        ("ring r = 0,x,dp; ideal i = 2x^2;", "Singular raises", "2x^"),
        ("ring r = 0,(x,y),dp; ideal i = x; ideal j = y;", "two lists", "j"),
        ("ring r = 0,(x,y),dp; ideal i = x; ideal j = eliminate(i, x);", "eliminate", "eliminate"),
        ("ring r = 0,x,dp; ring s = 0,y,dp;", "second ring", "ring s = 0,y,dp"),
    ]);
}

#[test]
fn macaulay2() {
    assert_all_read(
        CUBIC,
        &[
            "R = QQ[z,y,x]\nI = ideal(y-x^2, z-x*y)",
            "-- a curve\nneedsPackage \"RealRoots\"\nkk = QQ\nR = kk[z..z,y,x, MonomialOrder => Lex]; -- ring\nf = y-x^2\nI = ideal {f,\n z-x*y}\ngens gb I",
            "i1 : QQ[z,y,x];\ni2 : ideal matrix{{y-x^2, z-x*y}} -* done *-",
        ],
    );
    assert_readings(&[
        ("R = QQ[x_1..x_3]\nI = ideal(x_1*x_3)", "x3, x2, x1: x3*x1"),
        ("R = RR[a..c]\nI = ideal a", "c, b, a: a"),
    ]);
    assert_refusals(&[
        ("R = ZZ/101[x,y]\nI = ideal(x)", "characteristic", "ZZ/101"),
        ("R = GF(4)[x]\nI = ideal(x)", "characteristic", "GF(4)"),
        ("R = QQ[x,y]/(x^2)\nI = ideal(y)", "quotient", "/"),
    ]);
}

#[test]
fn msolve() {
    assert_all_read(CUBIC, &["z,y,x\n0\ny-x^2,\nz-x*y\n", "#curve\r\nz, y, x\r\n0\r\ny\r\n-x^2,z-x*y"]);
    assert_readings(&[("x,y\n0\nx-1,2*y", "y, x: x - 1; 2*y")]);
    assert_refusals(&[("x,y\n65521\nx+y", "characteristic 65521", "65521")]);
}

#[test]
fn python_and_sage() {
    assert_all_read(
        CUBIC,
        &[
            "from sympy import *\nx, y, z = symbols('x y z', real=True)\neqs = [y - x**2, z - x*y]\nprint(solve(eqs))",
            "import sympy as sp\nx = sp.Symbol(\"x\")\ny, z = sp.symbols('y, z')\nG = sp.groebner([sp.Eq(y, x**2), z - x*y], x, y, z, order='lex')",
            "[Eq(y, x**2), Eq(z, x*y)]",
            "var('x y z')\nsolve([y == x^2, z == x*y], x, y, z)",
            "R.<z,y,x> = PolynomialRing(QQ, 3, order='lex')\nI = R.ideal([y - x^2, z - x*y])\nI.groebner_basis()",
            "sage: R.<z,y,x>=QQ[]\nsage: I = ideal(y - x^2, z - x*y)",
            "R = PolynomialRing(QQ, 'z,y,x')\nz, y, x = R.gens()\nf = y - x^2\ng = z - x*y",
        ],
    );
    assert_readings(&[
        ("x = symbols('x0:2')\nf = Rational(1,2)*x[0] + S(1)/3*pow(x[1],2)", "x0, x1: 1/3*x1^2 + 1/2*x0"),
        ("(x >= 0) & (y <= 1)", "x, y: x >= 0; -y + 1 >= 0"),
    ]);
    assert_refusals(&[
        ("groebner([x], x, modulus=5)", "characteristic", "modulus"),
        ("R.<x> = PolynomialRing(GF(7))\nx", "characteristic", "GF(7)"),
    ]);
}

#[test]
fn mathematica_maple_and_others() {
    assert_all_read(
        CUBIC,
        &[
            "{y == x^2, z == x y}",
            "In[1]:= Solve[y == x^2 && z == x y, {x, y, z}, Reals] (* a curve *)",
            "eqs = {y - x^2, z - x y};\nvars = {x, y, z};\nGroebnerBasis[eqs, vars]",
            "restart: with(Groebner):\nf := y - x^2: g := z - x*y:\nF := [f, g];",
            "solve({y = x^2, z = x*y}, {x, y, z});",
            "syms x y z\neq1 = y == x^2;\neq2 = z == x*y;",
            "using DynamicPolynomials\n@polyvar x y z\nF = [y - x^2, z - x*y]",
            "R<z,y,x> := PolynomialRing(Rationals(), 3);\nI := Ideal([y - x^2, z - x*y]);",
            "R, (z, y, x) = polynomial_ring(QQ, [\"z\", \"y\", \"x\"])\nI = ideal(R, [y - x^2, z - x*y])",
        ],
    );
    assert_readings(&[(r"\[Alpha]^2 == 2", "α: α^2 - 2")]);
}
