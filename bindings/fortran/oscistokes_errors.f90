!> Statuses as Fortran has them: `stat` and `errmsg`, or else error termination.
module oscistokes_errors
  use oscistokes_c
  implicit none
  private
  public :: outcome, refuse, check, check_memory, report, string_of, library_version

  !> One call's first failure, and the lengths that its inputs have told so far.
  type :: outcome
    integer :: status = 0
    character(600) :: message = ''
    integer :: allocation = 0
    integer :: lengths(2) = -1
  end type

contains

  subroutine refuse(state, status, message)
    type(outcome), intent(inout) :: state
    integer, intent(in) :: status
    character(*), intent(in) :: message
    if (state%status /= 0) return
    state%status = status
    state%message = message
  end subroutine

  subroutine check(state, status)
    type(outcome), intent(inout) :: state
    integer(c_int32_t), intent(in) :: status
    character(:), allocatable :: message
    if (status == OSK_OK) return
    message = string_at(osk_last_error())
    if (scan(message, '[') > 0) message = message//' (indices in messages start at 0)'
    call refuse(state, int(status), message)
  end subroutine

  subroutine check_memory(state)
    type(outcome), intent(inout) :: state
    if (state%allocation /= 0) call refuse(state, int(OSK_ERROR_MEMORY), 'no memory for an array')
  end subroutine

  subroutine report(state, stat, errmsg)
    type(outcome), intent(in) :: state
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (present(stat)) stat = state%status
    if (state%status == 0) return
    if (.not. present(stat)) error stop 'oscistokes: '//trim(state%message)
    if (present(errmsg)) errmsg = state%message
  end subroutine

  function string_of(characters) result(string)
    character(kind=c_char), intent(in) :: characters(*)
    character(:), allocatable :: string
    integer :: length
    length = 0
    do while (characters(length + 1) /= c_null_char)
      length = length + 1
    end do
    allocate (character(length) :: string)
    string = transfer(characters(:length), string)
  end function

  function string_at(address) result(string)
    type(c_ptr), intent(in) :: address
    character(:), allocatable :: string
    character(kind=c_char), pointer, contiguous :: characters(:)
    call c_f_pointer(address, characters, [huge(0)])
    string = string_of(characters)
  end function

  !> The library's version, as "major.minor.patch".
  function library_version() result(version)
    character(:), allocatable :: version
    version = string_at(osk_version())
  end function
end module
