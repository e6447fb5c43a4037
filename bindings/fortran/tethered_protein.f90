!> QCM-D shifts of a globular protein on a 7 nm linker, in water, in SI units.
program tethered_protein
  use oscistokes
  implicit none
  double precision, parameter :: pi = acos(-1d0), f0 = 5d6, radius = 2.5d-9, arm = 7d-9/sqrt(2d0)
  double precision, parameter :: drag = 6*pi*1d-3*radius
  double precision, allocatable :: df(:), dd(:), ratio(:)
  type(osk_domain) :: domain
  integer :: centre, first, springs, n

  call domain%create(osk_boundary%wall, 45d-9, 45d-9, viscosity=1d-3, density=1d3)
  call domain%add_elastic_sphere([arm, 0d0, arm], radius, 1200d0, 1, osk_construction%filled, 0d0, &
                                 first_bead=centre, first_spring=first, n_springs=springs)
  call domain%add_linkers(centre, [0d0, 0d0], stiffness=1.31725d-3, friction=drag)
  print *, 'n  df/n (Hz)  dD (1e-6)  -dD/(df/n) (1e-6/Hz)'
  do n = 3, 13, 2
    call domain%set_springs(first, stiffness=spread(100*drag*2*pi*n*f0, 1, springs))
    call domain%qcm_sweep(f0, n, df_per_n=df, dd=dd, acoustic_ratio=ratio)
    print '(i3, 3es14.5)', n, df, 1d6*dd, 1d6*ratio
  end do
end program
