# For FetchContent and add_subdirectory: Cargo builds the library, under the installed package's target names.
cmake_minimum_required(VERSION 3.18)
project(oscistokes LANGUAGES NONE)

find_program(OSCISTOKES_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" REQUIRED)
set(OSCISTOKES_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Where Cargo builds oscistokes")
set(OSCISTOKES_RUST_TARGET "" CACHE STRING "Rust's name for the platform, if it is not to be guessed")
include(packaging/cargoOutputs.cmake)

add_custom_target(oscistokes_cargo ALL
  COMMAND "${OSCISTOKES_CARGO}" build --release --locked --target-dir "${OSCISTOKES_TARGET_DIR}" ${target_option}
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  BYPRODUCTS "${shared}" "${static}" ${stub}
  USES_TERMINAL VERBATIM)

add_library(oscistokes::oscistokes SHARED IMPORTED GLOBAL)
set_target_properties(oscistokes::oscistokes PROPERTIES
  IMPORTED_LOCATION "${shared}" IMPORTED_IMPLIB "${stub}" IMPORTED_NO_SONAME ON)
add_library(oscistokes::static STATIC IMPORTED GLOBAL)
set_target_properties(oscistokes::static PROPERTIES IMPORTED_LOCATION "${static}")
if(WIN32)
  target_link_libraries(oscistokes::static INTERFACE ws2_32 userenv ntdll advapi32 bcrypt)
elseif(NOT APPLE)
  target_link_libraries(oscistokes::static INTERFACE m pthread dl)
endif()
foreach(target oscistokes::oscistokes oscistokes::static)
  target_include_directories(${target} INTERFACE "${PROJECT_SOURCE_DIR}/include")
  add_dependencies(${target} oscistokes_cargo)
endforeach()

set(_oscistokes_fortran "${PROJECT_SOURCE_DIR}/bindings/fortran")
include(packaging/oscistokesFortran.cmake)
