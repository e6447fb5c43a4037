// Complex arithmetic on double2; NVRTC has no cuComplex.h. The files in this folder are compiled as
// one, after this one and after the sizes that src/hydro/cuda/kernels.rs defines.
//
// The field is complex[plane][component][y][x], so neighbouring threads take neighbouring x.

#define INLINE static __device__ __forceinline__

INLINE double2 operator+(double2 a, double2 b) { return make_double2(a.x + b.x, a.y + b.y); }
INLINE double2 operator-(double2 a, double2 b) { return make_double2(a.x - b.x, a.y - b.y); }
INLINE double2 operator+(double2 a, double b) { return make_double2(a.x + b, a.y); }
INLINE double2 operator*(double2 a, double b) { return make_double2(a.x * b, a.y * b); }
INLINE double2 operator*(double2 a, double2 b) {
    return make_double2(a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x);
}
INLINE double2 times_i(double2 a) { return make_double2(-a.y, a.x); }
INLINE double inverse(double a) { return 1.0 / a; }
INLINE double2 inverse(double2 a) { return make_double2(a.x, -a.y) * (1.0 / (a.x * a.x + a.y * a.y)); }
INLINE double2 zero() { return make_double2(0.0, 0.0); }
