!> Handles that are freed with the last variable assigned them, and a domain's callbacks.
module oscistokes_handles
  use oscistokes_c
  use oscistokes_errors
  implicit none
  private
  public :: handle, watched, pointer_of, adopt, share_callbacks, progress_procedure, block_procedure

  abstract interface
    !> Hears an OSK_STAGE_ constant, the work done out of the total, and the residual; false cancels.
    logical function progress_procedure(stage, done, total, residual)
      import
      integer, intent(in) :: stage, done, total
      real(c_double), intent(in) :: residual
    end function

    !> Gets the blocks(3, 3, n) at omega, and changes them; false cancels.
    logical function block_procedure(omega, blocks)
      import
      real(c_double), intent(in) :: omega
      complex(c_double_complex), intent(inout) :: blocks(:, :, :)
    end function

    subroutine destructor(address) bind(c)
      import
      type(c_ptr), value :: address
    end subroutine
  end interface

  type :: shared
    type(c_ptr) :: address = c_null_ptr
    integer :: users = 1
    procedure(destructor), pointer, nopass :: destroy => null()
    procedure(progress_procedure), pointer, nopass :: progress => null()
    procedure(block_procedure), pointer, nopass :: blocks => null()
  end type

  type :: handle
    type(shared), pointer, private :: held => null()
  contains
    !> Lets go now. Variables of a main program are never finalised, so they need this.
    procedure :: free
    procedure :: describe
    procedure, private :: hold_too
    generic :: assignment(=) => hold_too
    final :: finalise
  end type

  type, extends(handle) :: watched
  contains
    procedure :: set_progress
    procedure :: set_block_callback
  end type

contains

  type(c_ptr) function pointer_of(self)
    class(handle), intent(in) :: self
    pointer_of = c_null_ptr
    if (associated(self%held)) pointer_of = self%held%address
  end function

  !> What a handle holds, in UTF-8 and for a person to read. A fitted analysis gives its verdict and its findings.
  function describe(self) result(text)
    class(handle), intent(in) :: self
    character(:), allocatable :: text
    character(kind=c_char), allocatable, target :: buffer(:)
    ! Room for the findings of a structure with hundreds of constants.
    allocate (buffer(65536))
    text = 'not created, or in use'
    if (osk_describe(pointer_of(self), size(buffer, kind=c_size_t), c_loc(buffer)) == OSK_OK) text = string_of(buffer)
  end function

  subroutine adopt(self, address, destroy)
    class(handle), intent(inout) :: self
    type(c_ptr), intent(in) :: address
    procedure(destructor) :: destroy
    call free(self)
    allocate (self%held)
    self%held%address = address
    self%held%destroy => destroy
  end subroutine

  impure elemental subroutine free(self)
    class(handle), intent(inout) :: self
    if (.not. associated(self%held)) return
    self%held%users = self%held%users - 1
    if (self%held%users == 0) then
      call self%held%destroy(self%held%address)
      deallocate (self%held)
    end if
    nullify (self%held)
  end subroutine

  impure elemental subroutine finalise(self)
    type(handle), intent(inout) :: self
    call free(self)
  end subroutine

  impure elemental subroutine hold_too(self, other)
    class(handle), intent(inout) :: self
    class(handle), intent(in) :: other
    type(shared), pointer :: held
    held => other%held
    if (associated(held)) held%users = held%users + 1
    call free(self)
    self%held => held
  end subroutine

  !> Sets the callback that hears of progress, or removes it if absent.
  subroutine set_progress(self, callback, stat, errmsg)
    class(watched), intent(inout) :: self
    procedure(progress_procedure), optional :: callback
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    call check(state, osk_set_progress(pointer_of(self), c_null_funptr, c_null_ptr))
    if (state%status == 0) nullify (self%held%progress)
    if (state%status == 0 .and. present(callback)) then
      self%held%progress => callback
      call check(state, osk_set_progress(pointer_of(self), c_funloc(hear), c_loc(self%held)))
    end if
    call report(state, stat, errmsg)
  end subroutine

  !> Sets the callback that gives the blocks any dependence on frequency, or removes it if absent.
  subroutine set_block_callback(self, callback, stat, errmsg)
    class(watched), intent(inout) :: self
    procedure(block_procedure), optional :: callback
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    call check(state, osk_set_block_callback(pointer_of(self), c_null_funptr, c_null_ptr))
    if (state%status == 0) nullify (self%held%blocks)
    if (state%status == 0 .and. present(callback)) then
      self%held%blocks => callback
      call check(state, osk_set_block_callback(pointer_of(self), c_funloc(shape_blocks), c_loc(self%held)))
    end if
    call report(state, stat, errmsg)
  end subroutine

  !> A copy may outlive its original, so its callbacks must not go through the original's record.
  subroutine share_callbacks(original, duplicate)
    class(watched), intent(in) :: original
    class(watched), intent(inout) :: duplicate
    if (associated(original%held%progress)) call duplicate%set_progress(original%held%progress)
    if (associated(original%held%blocks)) call duplicate%set_block_callback(original%held%blocks)
  end subroutine

  integer(c_int32_t) function hear(user, stage, done, total, residual) bind(c, name='')
    type(c_ptr), value :: user
    integer(c_int32_t), value :: stage
    integer(c_int64_t), value :: done, total
    real(c_double), value :: residual
    type(shared), pointer :: held
    call c_f_pointer(user, held)
    hear = merge(0, 1, held%progress(int(stage), int(done), int(total), residual))
  end function

  integer(c_int32_t) function shape_blocks(user, omega, n, address) bind(c, name='')
    type(c_ptr), value :: user, address
    real(c_double), value :: omega
    integer(c_size_t), value :: n
    type(shared), pointer :: held
    complex(c_double_complex), pointer :: by_rows(:, :, :)
    complex(c_double_complex), allocatable :: blocks(:, :, :)
    call c_f_pointer(user, held)
    call c_f_pointer(address, by_rows, [3, 3, int(n)])
    allocate (blocks, source=reshape(by_rows, shape(by_rows), order=[2, 1, 3]))
    shape_blocks = merge(0, 1, held%blocks(omega, blocks))
    by_rows = reshape(blocks, shape(blocks), order=[2, 1, 3])
  end function
end module
