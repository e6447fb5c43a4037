!> Inputs as C reads them: arrays of any rank as flat ones, and options as integers.
!>
!> In `dims`, -k stands for the call's k-th length. The first input to have it sets it. An input that
!> lacks its last dimension, such as a scalar, stands for all along it.
module oscistokes_arrays
  use oscistokes_c
  use oscistokes_errors
  implicit none
  private
  public :: take_real, take_isotropic, take_complex, take_tensor, take_int, take_index, take_byte
  public :: osk_option, option_code, INFINITY

  !> From its bits, since the module ieee_arithmetic would make every call save the processor's state.
  real(c_double), parameter :: INFINITY = transfer(9218868437227405312_c_int64_t, 0.0_c_double)

  !> One of a call's choices, such as osk_motion%free. Unlike the plain constant, it cannot be taken for a number.
  type :: osk_option
    character(16) :: family
    integer :: code
  end type

contains

  !> The integer for an option of this `family`, which may also be given as the plain constant.
  integer function option_code(state, family, option)
    type(outcome), intent(inout) :: state
    character(*), intent(in) :: family
    class(*), intent(in) :: option
    option_code = 0
    select type (option)
    type is (integer)
      option_code = option
      return
    type is (osk_option)
      option_code = option%code
      if (option%family == family) return
    end select
    call refuse(state, int(OSK_ERROR_ARGUMENT), 'expected one of the options of osk_'//family)
  end function

  !> How many times an input of the shape `given` is repeated, or 0 if it does not fit.
  integer function copies(state, name, given, dims)
    type(outcome), intent(inout) :: state
    character(*), intent(in) :: name
    integer, intent(in) :: given(:), dims(:)
    integer :: found(size(dims)), expected(size(dims)), axis, last
    character(200) :: message
    last = size(dims)
    copies = 1
    found = -1
    if (size(given) == last) found = given
    if (size(given) == last - 1 .and. dims(last) < 0) then
      if (state%lengths(-dims(last)) >= 0) copies = state%lengths(-dims(last))
      if (state%lengths(-dims(last)) < 0) state%is_single = .true.
      found = [given, copies]
    end if
    expected = dims
    do axis = 1, last
      if (dims(axis) >= 0) cycle
      if (state%lengths(-dims(axis)) < 0) state%lengths(-dims(axis)) = found(axis)
      expected(axis) = state%lengths(-dims(axis))
    end do
    if (all(found == expected .and. found >= 0)) return
    copies = 0
    message = name//' has the shape '//listed(given)//', not '//listed(expected)
    call refuse(state, int(OSK_ERROR_ARGUMENT), message)
  end function

  function listed(extents) result(text)
    integer, intent(in) :: extents(:)
    character(:), allocatable :: text
    character(12) :: number
    integer :: axis
    text = '('
    do axis = 1, size(extents)
      number = 'n'
      if (extents(axis) >= 0) write (number, '(i0)') extents(axis)
      text = text//trim(number)//repeat(', ', min(1, size(extents) - axis))
    end do
    text = text//')'
  end function

  subroutine take_real(state, name, array, dims, flat)
    type(outcome), intent(inout) :: state
    character(*), intent(in) :: name
    real(c_double), intent(in) :: array(..)
    integer, intent(in) :: dims(:)
    real(c_double), allocatable, intent(out) :: flat(:)
    integer :: times, i
    times = copies(state, name, shape(array), dims)
    select rank (array)
    rank (0); flat = [(array, i=1, times)]
    rank (1); flat = [(array, i=1, times)]
    rank (2); flat = [(array, i=1, times)]
    rank (3); flat = [(array, i=1, times)]
    end select
  end subroutine

  !> Constants along x, y and z, where one number stands for all three.
  subroutine take_isotropic(state, name, array, dims, flat)
    type(outcome), intent(inout) :: state
    character(*), intent(in) :: name
    real(c_double), intent(in) :: array(..)
    integer, intent(in) :: dims(:)
    real(c_double), allocatable, intent(out) :: flat(:)
    select rank (array)
    rank (0)
      call take_real(state, name, [array, array, array], dims, flat)
      return
    end select
    call take_real(state, name, array, dims, flat)
  end subroutine

  subroutine take_complex(state, name, array, dims, flat)
    type(outcome), intent(inout) :: state
    character(*), intent(in) :: name
    complex(c_double_complex), intent(in) :: array(..)
    integer, intent(in) :: dims(:)
    complex(c_double_complex), allocatable, intent(out) :: flat(:)
    integer :: times, i
    times = copies(state, name, shape(array), dims)
    select rank (array)
    rank (0); flat = [(array, i=1, times)]
    rank (1); flat = [(array, i=1, times)]
    rank (2); flat = [(array, i=1, times)]
    rank (3); flat = [(array, i=1, times)]
    end select
  end subroutine

  !> C holds each matrix row by row.
  subroutine take_tensor(state, name, array, dims, flat)
    type(outcome), intent(inout) :: state
    character(*), intent(in) :: name
    complex(c_double_complex), intent(in) :: array(..)
    integer, intent(in) :: dims(:)
    complex(c_double_complex), allocatable, intent(out) :: flat(:)
    call take_complex(state, name, array, dims, flat)
    if (state%status == 0) flat = [reshape(flat, [3, 3, size(flat)/9], order=[2, 1, 3])]
  end subroutine

  subroutine take_int(state, name, array, dims, flat)
    type(outcome), intent(inout) :: state
    character(*), intent(in) :: name
    integer, intent(in) :: array(..), dims(:)
    integer(c_int32_t), allocatable, intent(out) :: flat(:)
    integer :: times, i
    times = copies(state, name, shape(array), dims)
    select rank (array)
    rank (0); flat = [(array, i=1, times)]
    rank (1); flat = [(array, i=1, times)]
    rank (2); flat = [(array, i=1, times)]
    end select
  end subroutine

  subroutine take_index(state, name, array, dims, flat)
    type(outcome), intent(inout) :: state
    character(*), intent(in) :: name
    integer, intent(in) :: array(..), dims(:)
    integer(c_int64_t), allocatable, intent(out) :: flat(:)
    integer(c_int32_t), allocatable :: numbers(:)
    call take_int(state, name, array, dims, numbers)
    if (state%status == 0) flat = numbers - 1_c_int64_t
  end subroutine

  subroutine take_byte(state, name, array, dims, flat)
    type(outcome), intent(inout) :: state
    character(*), intent(in) :: name
    integer(c_int8_t), intent(in) :: array(..)
    integer, intent(in) :: dims(:)
    integer(c_int8_t), allocatable, intent(out) :: flat(:)
    if (copies(state, name, shape(array), dims) == 0) return
    select rank (array)
    rank (0); flat = [array]
    rank (1); flat = array
    end select
  end subroutine
end module
