!> Statuses as Fortran has them: `stat` and `errmsg`, or else error termination. Warnings go to a handler.
module oscistokes_errors
  use, intrinsic :: iso_fortran_env, only: error_unit
  use oscistokes_c
  implicit none
  private
  public :: outcome, refuse, check, check_memory, report, string_of, library_version
  public :: last_warning_flags, last_warnings, set_warning_handler, warning_procedure

  abstract interface
    !> Gets an OSK_WARNING_ constant and its text.
    subroutine warning_procedure(flag, text)
      integer, intent(in) :: flag
      character(*), intent(in) :: text
    end subroutine
  end interface

  procedure(warning_procedure), pointer :: warning_handler => null()
  !> The sum of the flags that the default handler has written.
  integer :: written = 0

  character(*), parameter :: INDEX_NOTE = ' (indices in messages start at 0)'

  !> One call's first failure, and the lengths that its inputs have told so far.
  type :: outcome
    integer :: status = 0
    character(600) :: message = ''
    integer :: allocation = 0
    integer :: lengths(2) = -1
    !> Whether a length is 1 only because a single item stood in place of a list.
    logical :: is_single = .false.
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
    if (status == OSK_OK) then
      if (last_warning_flags() /= 0) call issue_warnings()
      return
    end if
    call copy_string_at(osk_last_error(), message)
    if (scan(message, '[') > 0) message = message//INDEX_NOTE
    call refuse(state, int(status), message)
  end subroutine

  !> The sum of the OSK_WARNING_ flags of this thread's last call, or 0.
  integer function last_warning_flags()
    last_warning_flags = int(osk_last_warning_flags())
  end function

  !> The warnings of this thread's last call, one line for each flag, lowest first.
  function last_warnings() result(text)
    character(:), allocatable :: text
    call copy_string_at(osk_last_warnings(), text)
  end function

  !> Sets the handler for all threads. If it is absent, the first warning of each kind goes to error_unit.
  subroutine set_warning_handler(handler)
    procedure(warning_procedure), optional :: handler
    nullify (warning_handler)
    if (present(handler)) warning_handler => handler
  end subroutine

  !> The flags and the text are copied first, since the handler may make calls of its own.
  recursive subroutine issue_warnings()
    character(:), allocatable :: rest, line
    integer :: flags, bit, line_end
    flags = last_warning_flags()
    call copy_string_at(osk_last_warnings(), rest)
    do bit = 0, bit_size(flags) - 2
      if (.not. btest(flags, bit)) cycle
      line_end = index(rest//c_new_line, c_new_line)
      line = rest(:line_end - 1)
      rest = rest(line_end + 1:)
      if (scan(line, '0123456789') > 0) line = line//INDEX_NOTE
      if (associated(warning_handler)) then
        call warning_handler(2**bit, line)
      else if (.not. btest(written, bit)) then
        written = ibset(written, bit)
        write (error_unit, '(a)') 'oscistokes: warning: '//line
      end if
    end do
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

  !> This is a subroutine because gfortran keeps the length of a function's result where threads share it.
  subroutine copy_string(characters, string)
    character(kind=c_char), intent(in) :: characters(*)
    character(:), allocatable, intent(out) :: string
    integer :: length
    length = 0
    do while (characters(length + 1) /= c_null_char)
      length = length + 1
    end do
    allocate (character(length) :: string)
    string = transfer(characters(:length), string)
  end subroutine

  subroutine copy_string_at(address, string)
    type(c_ptr), intent(in) :: address
    character(:), allocatable, intent(out) :: string
    character(kind=c_char), pointer, contiguous :: characters(:)
    call c_f_pointer(address, characters, [huge(0)])
    call copy_string(characters, string)
  end subroutine

  function string_of(characters) result(string)
    character(kind=c_char), intent(in) :: characters(*)
    character(:), allocatable :: string
    call copy_string(characters, string)
  end function

  !> The library's version, as "major.minor.patch".
  function library_version() result(version)
    character(:), allocatable :: version
    call copy_string_at(osk_version(), version)
  end function
end module
