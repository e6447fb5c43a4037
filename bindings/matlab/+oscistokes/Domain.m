classdef Domain < oscistokes.Watched
    % A liquid, its boundary, a structure and the settings for solving them.
    % Generated from include/oscistokes.h by `make bindings`.

    methods
        function self = Domain(boundary, lx, ly, viscosity, density)
            % Creates a domain that holds only a Newtonian liquid.
            %
            % Inputs:
            %   boundary: Whether there is a wall, as 'wall' or 'open'. [option]
            %   lx: The side of the periodic box along x. If both sides are infinite, the plane has no
            %     periodic images. [real; length]
            %   ly: The side of the periodic box along y. [real; length]
            %   viscosity: The liquid's dynamic viscosity. [real; mass/(length time)]
            %   density: The liquid's density. [real; mass/length^3]
            if nargin == 1 && isa(boundary, 'uint64')
                self.id = boundary;
                return
            end
            boundary = oscistokes.option_code('boundary', boundary);
            [out_] = oscistokes_mex('domain_create', boundary, lx, ly, viscosity, density);
            self.id = out_;
            oscistokes.Handle.issue_warnings();
        end

        function result = copy(self)
            % Creates an independent copy of a domain, with the same settings and callbacks.
            %
            % Results:
            %   duplicate: The copy.
            [duplicate_] = oscistokes_mex('domain_copy', oscistokes.Handle.of(self));
            result = oscistokes.Domain(duplicate_);
            oscistokes.Handle.issue_warnings();
        end

        function clear(self)
            % Removes the beads and all that acts on them. The liquid, the wall and the settings stay.
            oscistokes_mex('domain_clear', oscistokes.Handle.of(self));
            oscistokes.Handle.issue_warnings();
        end

        function result = count(self, what)
            % Counts one kind of part in a domain.
            %
            % Inputs:
            %   what: The kind to count, as an option such as 'beads'. [option]
            %
            % Results:
            %   count: The number of such parts. [integer]
            what = oscistokes.option_code('count', what);
            [count_] = oscistokes_mex('domain_count', oscistokes.Handle.of(self), what);
            result = count_;
            oscistokes.Handle.issue_warnings();
        end

        function doubt_single(self, what, part)
            % Warns if a part is the first of several that one call added. The bindings call this where a
            % single index or value may have been meant for them all. It changes nothing.
            %
            % Inputs:
            %   what: The kind of part, as an option such as 'beads'. [option]
            %   part: The part that is about to be taken alone. One that does not exist gives no warning.
            %     [index]
            what = oscistokes.option_code('count', what);
            oscistokes_mex('doubt_single', oscistokes.Handle.of(self), what, part);
            oscistokes.Handle.issue_warnings();
        end

        function result = get_cell(self)
            % Reads the boundary and the sides of the box.
            %
            % Results:
            %   boundary: Whether there is a wall, as one of the Constants.BOUNDARY_ constants. [integer]
            %   lx: The side of the periodic box along x. If both sides are infinite, the plane has no
            %     periodic images. [real; length]
            %   ly: The side of the periodic box along y. [real; length]
            [boundary_, lx_, ly_] = oscistokes_mex('get_cell', oscistokes.Handle.of(self));
            result.boundary = boundary_;
            result.lx = lx_;
            result.ly = ly_;
            oscistokes.Handle.issue_warnings();
        end

        function set_fluid(self, viscosity, density)
            % Replaces the liquid by a Newtonian one. Shapes keep their own density, so their excess masses
            % change with the liquid's. Excess masses that were given directly stay as they are.
            %
            % Inputs:
            %   viscosity: The liquid's dynamic viscosity. [real; mass/(length time)]
            %   density: The liquid's density. [real; mass/length^3]
            oscistokes_mex('set_fluid', oscistokes.Handle.of(self), viscosity, density);
            oscistokes.Handle.issue_warnings();
        end

        function set_wall_velocity(self, velocity)
            % Sets the velocity at which the wall oscillates in its own plane.
            %
            % Inputs:
            %   velocity: The phasors along x and y, which are 1 and 0 by default. Zeros hold the wall still.
            %     [complex, 2; length/time]
            oscistokes_mex('set_wall_velocity', oscistokes.Handle.of(self), velocity);
            oscistokes.Handle.issue_warnings();
        end

        function set_number_density(self, number_density)
            % Sets how densely copies of the structure cover an unbounded plane. This turns a load into an
            % impedance, in the dilute limit.
            %
            % Inputs:
            %   number_density: The number of copies per unit area. [real; 1/length^2]
            oscistokes_mex('set_number_density', oscistokes.Handle.of(self), number_density);
            oscistokes.Handle.issue_warnings();
        end

        function set_box(self, lx, ly)
            % Changes the sides of the box, which is a rectangle along x and y. Nothing is rescaled: beads and
            % anchors stay where they are, and bonds keep their rest lengths. A body that was wrapped across
            % the old box's edge is first made whole.
            %
            % Inputs:
            %   lx: The side of the periodic box along x. If both sides are infinite, the plane has no
            %     periodic images. [real; length]
            %   ly: The side of the periodic box along y. [real; length]
            oscistokes_mex('set_box', oscistokes.Handle.of(self), lx, ly);
            oscistokes.Handle.issue_warnings();
        end

        function set_unwrapped(self, unwrapped)
            % Declares whether coordinates are unwrapped. Unwrapped ones are taken as they are, so bonds,
            % bodies, networks and modes guess no periodic image and may be of any length. The choice also
            % holds for what was added before, and a relaxed bond stays relaxed.
            %
            % Inputs:
            %   unwrapped: Whether the coordinates are unwrapped. By default they are not, and may be wrapped
            %     into the box. [boolean]
            oscistokes_mex('set_unwrapped', oscistokes.Handle.of(self), unwrapped);
            oscistokes.Handle.issue_warnings();
        end

        function set_complex_viscosity(self, viscosity)
            % Gives the liquid one complex viscosity at every frequency. Such a constant is not causal, so it
            % suits a single frequency and not a spectrum.
            %
            % Inputs:
            %   viscosity: The viscosity eta' + i eta'' = (G'' + i G')/omega. The loss tangent eta'/eta'' must
            %     be at least 0.1. [complex; mass/(length time)]
            oscistokes_mex('set_complex_viscosity', oscistokes.Handle.of(self), viscosity);
            oscistokes.Handle.issue_warnings();
        end

        function set_maxwell_viscosity(self, solvent_viscosity, viscosities, relaxation_times)
            % Gives the liquid a viscosity that relaxes: the solvent's, plus a sum of terms eta/(1 - i omega
            % tau). One term makes Jeffreys' liquid, or Maxwell's if there is no solvent. A frequency at which
            % the loss tangent is below 0.1 is refused.
            %
            % Inputs:
            %   solvent_viscosity: The Newtonian part of the viscosity, which may be 0. [real; mass/(length
            %     time)]
            %   viscosities: Each term's steady viscosity eta. [real, n; mass/(length time)]
            %   relaxation_times: Each term's relaxation time tau. [real, n; time]
            oscistokes_mex('set_maxwell_viscosity', oscistokes.Handle.of(self), solvent_viscosity, ...
                viscosities, relaxation_times);
            oscistokes.Handle.issue_warnings();
        end

        function set_power_law_viscosity(self, solvent_viscosity, viscosity, reference_omega, exponent)
            % Gives the liquid the viscosity `solvent_viscosity + viscosity (-i
            % omega/reference_omega)^(exponent - 1)`, so that both moduli of the second term grow as
            % omega^exponent.
            %
            % Inputs:
            %   solvent_viscosity: The Newtonian part of the viscosity, which may be 0. [real; mass/(length
            %     time)]
            %   viscosity: The magnitude of the second term at the reference frequency. [real; mass/(length
            %     time)]
            %   reference_omega: The angular frequency to which `viscosity` refers. [real; 1/time]
            %   exponent: The power, which is above 0 and at most 1. A Newtonian liquid has 1. [real;
            %     dimensionless]
            oscistokes_mex('set_power_law_viscosity', oscistokes.Handle.of(self), solvent_viscosity, ...
                viscosity, reference_omega, exponent);
            oscistokes.Handle.issue_warnings();
        end

        function set_viscosity_table(self, omega, viscosities)
            % Makes the liquid's viscosity follow a table. Between entries, the logarithm of the viscosity is
            % linear in that of omega. Beyond the table, the nearest entry holds and there is a warning.
            %
            % Inputs:
            %   omega: The angular frequencies, in any order. [real, n; 1/time]
            %   viscosities: The viscosities eta' + i eta'' at those frequencies. [complex, n; mass/(length
            %     time)]
            oscistokes_mex('set_viscosity_table', oscistokes.Handle.of(self), omega, viscosities);
            oscistokes.Handle.issue_warnings();
        end

        function result = get_fluid(self, omega)
            % Reads the liquid's properties at one frequency.
            %
            % Inputs:
            %   omega: The angular frequency. [real; 1/time]
            %
            % Results:
            %   viscosity: The viscosity that a solve at this frequency uses. [complex; mass/(length time)]
            %   density: The liquid's density. [real; mass/length^3]
            [viscosity_, density_] = oscistokes_mex('get_fluid', oscistokes.Handle.of(self), omega);
            result.viscosity = viscosity_;
            result.density = density_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_beads(self, xyz, radius, varargin)
            % Adds beads. A position outside a periodic box stands for its image inside.
            %
            % Inputs:
            %   xyz: The beads' centres. [real, n x 3; length]
            %   radius: The beads' hydrodynamic radii. [real, n; length]
            %   excess_mass: Each bead's mass less that of the liquid that it displaces. If left out, they are
            %     zero. [real, n; mass]
            %
            % Results:
            %   first: The index of the first new bead. [index]
            %
            % These inputs are optional, and given by name: excess_mass.
            [excess_mass] = oscistokes.Handle.options(varargin, 'excess_mass', []);
            [first_] = oscistokes_mex('add_beads', oscistokes.Handle.of(self), xyz, radius, excess_mass);
            result = first_;
            oscistokes.Handle.issue_warnings();
        end

        function result = get_beads(self, first, n)
            % Reads consecutive beads, as they were given.
            %
            % Inputs:
            %   first: The index of the first bead to read. [index]
            %   n: The number of beads to read. [integer]
            %
            % Results:
            %   xyz: The beads' centres. [real, n x 3; length]
            %   radius: The beads' hydrodynamic radii. [real, n; length]
            %   excess_mass: Each bead's mass less that of the liquid that it displaces. [real, n; mass]
            if nargin == 1
                first = 1;
                n = self.count(oscistokes.Constants.COUNT_BEADS);
            end
            [xyz_, radius_, excess_mass_] = oscistokes_mex('get_beads', oscistokes.Handle.of(self), ...
                first, n);
            result.xyz = xyz_;
            result.radius = radius_;
            result.excess_mass = excess_mass_;
            oscistokes.Handle.issue_warnings();
        end

        function set_positions(self, first, xyz)
            % Moves consecutive beads. Bonds keep their rest lengths, so moving a bead can stress them; see
            % relax_bonds.
            %
            % Inputs:
            %   first: The index of the first bead to move. [index]
            %   xyz: The beads' new centres. [real, n x 3; length]
            oscistokes_mex('set_positions', oscistokes.Handle.of(self), first, xyz);
            oscistokes.Handle.issue_warnings();
        end

        function set_excess_masses(self, first, excess_mass)
            % Changes the excess masses of consecutive beads.
            %
            % Inputs:
            %   first: The index of the first bead to change. [index]
            %   excess_mass: Each bead's mass less that of the liquid that it displaces. [real, n; mass]
            oscistokes_mex('set_excess_masses', oscistokes.Handle.of(self), first, excess_mass);
            oscistokes.Handle.issue_warnings();
        end

        function set_forces(self, first, forces)
            % Sets the external oscillating forces on consecutive beads.
            %
            % Inputs:
            %   first: The index of the first bead to change. [index]
            %   forces: The phasors of the forces. [complex, n x 3; force]
            oscistokes_mex('set_forces', oscistokes.Handle.of(self), first, forces);
            oscistokes.Handle.issue_warnings();
        end

        function set_kernel(self, kernel)
            % Chooses the kernel of all beads. A Peskin grid must fit the box, so the beads' radius is then
            % rounded, and grid tells the result.
            %
            % Inputs:
            %   kernel: The kernel, as 'gaussian' or 'peskin3'. [option]
            kernel = oscistokes.option_code('kernel', kernel);
            oscistokes_mex('set_kernel', oscistokes.Handle.of(self), kernel);
            oscistokes.Handle.issue_warnings();
        end

        function result = add_springs(self, pairs, stiffness, varargin)
            % Adds springs between beads. In a periodic box, a spring joins the nearest images of its beads,
            % unless set_unwrapped says otherwise.
            %
            % Inputs:
            %   pairs: The two beads of each spring. [index, n x 2]
            %   stiffness: The spring constants. [real, n; force/length]
            %   friction: The frictions along the springs. If left out, they are zero. [real, n; mass/time]
            %   rest_length: The lengths at which the bonds carry no tension. If left out, they are the
            %     present lengths. [real, n; length]
            %
            % Results:
            %   first: The index of the first new spring. [index]
            %
            % These inputs are optional, and given by name: friction, rest_length.
            [friction, rest_length] = oscistokes.Handle.options(varargin, 'friction', [], 'rest_length', ...
                []);
            [first_] = oscistokes_mex('add_springs', oscistokes.Handle.of(self), pairs, stiffness, ...
                friction, rest_length);
            result = first_;
            oscistokes.Handle.issue_warnings();
        end

        function set_springs(self, first, varargin)
            % Changes the constants of consecutive springs.
            %
            % Inputs:
            %   first: The index of the first spring to change. [index]
            %   stiffness: The spring constants. If left out, they stay as they are. [real, n; force/length]
            %   friction: The frictions along the springs. If left out, they stay as they are. [real, n;
            %     mass/time]
            %   transverse_friction: The frictions across the springs. If left out, they stay as they are.
            %     [real, n; mass/time]
            %   rest_length: The lengths at which the springs carry no tension. If left out, they stay as they
            %     are. [real, n; length]
            %
            % These inputs are optional, and given by name: stiffness, friction, transverse_friction,
            % rest_length.
            [stiffness, friction, transverse_friction, rest_length] = oscistokes.Handle.options(varargin, ...
                'stiffness', [], 'friction', [], 'transverse_friction', [], 'rest_length', []);
            [is_single, stiffness, friction, transverse_friction, ...
                rest_length] = oscistokes.Handle.unwrapped([1 1 1 1], stiffness, friction, ...
                transverse_friction, rest_length);
            if is_single
                self.doubt_single(oscistokes.Constants.COUNT_SPRINGS, first);
            end
            oscistokes_mex('set_springs', oscistokes.Handle.of(self), first, stiffness, friction, ...
                transverse_friction, rest_length);
            oscistokes.Handle.issue_warnings();
        end

        function result = get_spring_pairs(self, first, n)
            % Reads which beads consecutive springs join.
            %
            % Inputs:
            %   first: The index of the first spring to read. [index]
            %   n: The number of springs to read. [integer]
            %
            % Results:
            %   pairs: The two beads of each spring. [index, n x 2]
            if nargin == 1
                first = 1;
                n = self.count(oscistokes.Constants.COUNT_SPRINGS);
            end
            [pairs_] = oscistokes_mex('get_spring_pairs', oscistokes.Handle.of(self), first, n);
            result = pairs_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_linkers(self, beads, anchor_xy, stiffness, varargin)
            % Adds linkers, which are springs from beads to points of the wall.
            %
            % Inputs:
            %   beads: The bead that each linker holds. A boolean mask may stand for the indices. [index, n]
            %   anchor_xy: The points of the wall to which the linkers are fixed. [real, n x 2; length]
            %   stiffness: The spring constants. [real, n; force/length]
            %   friction: The frictions along the linkers. If left out, they are zero. [real, n; mass/time]
            %   rest_length: The lengths at which the bonds carry no tension. If left out, they are the
            %     present lengths. [real, n; length]
            %
            % Results:
            %   first: The index of the first new linker. [index]
            %
            % These inputs are optional, and given by name: friction, rest_length.
            [friction, rest_length] = oscistokes.Handle.options(varargin, 'friction', [], 'rest_length', ...
                []);
            if islogical(beads)
                beads = oscistokes.Handle.selected('beads', beads, ...
                self.count(oscistokes.Constants.COUNT_BEADS));
            end
            [first_] = oscistokes_mex('add_linkers', oscistokes.Handle.of(self), beads, anchor_xy, ...
                stiffness, friction, rest_length);
            result = first_;
            oscistokes.Handle.issue_warnings();
        end

        function set_linkers(self, first, varargin)
            % Changes the anchors and constants of consecutive linkers.
            %
            % Inputs:
            %   first: The index of the first linker to change. [index]
            %   anchor_xy: The points of the wall to which the linkers are fixed. If left out, they stay as
            %     they are. [real, n x 2; length]
            %   stiffness: The spring constants. If left out, they stay as they are. [real, n; force/length]
            %   friction: The frictions along the linkers. If left out, they stay as they are. [real, n;
            %     mass/time]
            %   transverse_friction: The frictions across the linkers. If left out, they stay as they are.
            %     [real, n; mass/time]
            %   rest_length: The lengths at which the linkers carry no tension. If left out, they stay as they
            %     are. [real, n; length]
            %
            % These inputs are optional, and given by name: anchor_xy, stiffness, friction,
            % transverse_friction, rest_length.
            [anchor_xy, stiffness, friction, transverse_friction, ...
                rest_length] = oscistokes.Handle.options(varargin, 'anchor_xy', [], 'stiffness', [], ...
                'friction', [], 'transverse_friction', [], 'rest_length', []);
            [is_single, anchor_xy, stiffness, friction, transverse_friction, ...
                rest_length] = oscistokes.Handle.unwrapped([2 1 1 1 1], anchor_xy, stiffness, friction, ...
                transverse_friction, rest_length);
            if is_single
                self.doubt_single(oscistokes.Constants.COUNT_LINKERS, first);
            end
            oscistokes_mex('set_linkers', oscistokes.Handle.of(self), first, anchor_xy, stiffness, ...
                friction, transverse_friction, rest_length);
            oscistokes.Handle.issue_warnings();
        end

        function result = get_linker_ends(self, first, n)
            % Reads both ends of consecutive linkers.
            %
            % Inputs:
            %   first: The index of the first linker to read. [index]
            %   n: The number of linkers to read. [integer]
            %
            % Results:
            %   xyz: The points of the structure that the linkers hold. [real, n x 3; length]
            %   anchor_xy: The points of the wall to which the linkers are fixed. [real, n x 2; length]
            if nargin == 1
                first = 1;
                n = self.count(oscistokes.Constants.COUNT_LINKERS);
            end
            [xyz_, anchor_xy_] = oscistokes_mex('get_linker_ends', oscistokes.Handle.of(self), first, n);
            result.xyz = xyz_;
            result.anchor_xy = anchor_xy_;
            oscistokes.Handle.issue_warnings();
        end

        function result = get_spring_vectors(self, first, n)
            % Reads the vectors along consecutive springs, between the periodic images that they really join.
            %
            % Inputs:
            %   first: The index of the first spring to read. [index]
            %   n: The number of springs to read. [integer]
            %
            % Results:
            %   vectors: The vector from each spring's second bead to its first. [real, n x 3; length]
            if nargin == 1
                first = 1;
                n = self.count(oscistokes.Constants.COUNT_SPRINGS);
            end
            [vectors_] = oscistokes_mex('get_spring_vectors', oscistokes.Handle.of(self), first, n);
            result = vectors_;
            oscistokes.Handle.issue_warnings();
        end

        function result = get_linker_vectors(self, first, n)
            % Reads the vectors along consecutive linkers, between the periodic images that they really join.
            %
            % Inputs:
            %   first: The index of the first linker to read. [index]
            %   n: The number of linkers to read. [integer]
            %
            % Results:
            %   vectors: The vector from each linker's anchor to the point that it holds. [real, n x 3;
            %     length]
            if nargin == 1
                first = 1;
                n = self.count(oscistokes.Constants.COUNT_LINKERS);
            end
            [vectors_] = oscistokes_mex('get_linker_vectors', oscistokes.Handle.of(self), first, n);
            result = vectors_;
            oscistokes.Handle.issue_warnings();
        end

        function relax_bonds(self)
            % Sets the rest length of every spring and linker to its present length.
            oscistokes_mex('relax_bonds', oscistokes.Handle.of(self));
            oscistokes.Handle.issue_warnings();
        end

        function result = add_traps(self, beads, stiffness_xyz)
            % Adds harmonic traps, which are fixed in the laboratory.
            %
            % Inputs:
            %   beads: The bead that each trap holds. A boolean mask may stand for the indices. [index, n]
            %   stiffness_xyz: The stiffnesses along x, y and z. One number stands for all three. [real, n x
            %     3; force/length]
            %
            % Results:
            %   first: The index of the first new trap. [index]
            if islogical(beads)
                beads = oscistokes.Handle.selected('beads', beads, ...
                self.count(oscistokes.Constants.COUNT_BEADS));
            end
            if isscalar(stiffness_xyz)
                stiffness_xyz = repmat(stiffness_xyz, 1, 3);
            end
            [first_] = oscistokes_mex('add_traps', oscistokes.Handle.of(self), beads, stiffness_xyz);
            result = first_;
            oscistokes.Handle.issue_warnings();
        end

        function set_traps(self, first, varargin)
            % Changes the constants of consecutive traps. A trap that stands for a cantilever may have a
            % friction and a mass of its own.
            %
            % Inputs:
            %   first: The index of the first trap to change. [index]
            %   stiffness_xyz: The stiffnesses along x, y and z. If left out, they stay as they are. One
            %     number stands for all three. [real, n x 3; force/length]
            %   friction_xyz: The frictions against the laboratory along x, y and z. If left out, they stay as
            %     they are. One number stands for all three. [real, n x 3; mass/time]
            %   mass_xyz: The effective masses along x, y and z. If left out, they stay as they are. One
            %     number stands for all three. [real, n x 3; mass]
            %
            % These inputs are optional, and given by name: stiffness_xyz, friction_xyz, mass_xyz.
            [stiffness_xyz, friction_xyz, mass_xyz] = oscistokes.Handle.options(varargin, ...
                'stiffness_xyz', [], 'friction_xyz', [], 'mass_xyz', []);
            [is_single, stiffness_xyz, friction_xyz, mass_xyz] = oscistokes.Handle.unwrapped([3 3 3], ...
                stiffness_xyz, friction_xyz, mass_xyz);
            if isscalar(stiffness_xyz)
                stiffness_xyz = repmat(stiffness_xyz, 1, 3);
            end
            if isscalar(friction_xyz)
                friction_xyz = repmat(friction_xyz, 1, 3);
            end
            if isscalar(mass_xyz)
                mass_xyz = repmat(mass_xyz, 1, 3);
            end
            if is_single
                self.doubt_single(oscistokes.Constants.COUNT_TRAPS, first);
            end
            oscistokes_mex('set_traps', oscistokes.Handle.of(self), first, stiffness_xyz, friction_xyz, ...
                mass_xyz);
            oscistokes.Handle.issue_warnings();
        end

        function result = add_blocks(self, pairs, varargin)
            % Adds general 3 x 3 couplings B = iK/omega + X/(1 - i omega tau) between beads. A block pulls its
            % first bead i with the force -B(u_i - u_j), where u is a velocity, and its second bead j likewise
            % with the transpose of B. So the block H_ij of a Hessian enters as K = -H_ij.
            %
            % Inputs:
            %   pairs: The two beads of each block. A second bead of 0 stands for the wall. [index, n x 2]
            %   stiffness: The matrices K. If left out, they are zero. [complex, n x 3 x 3; force/length]
            %   friction: The matrices X. If left out, they are zero. [complex, n x 3 x 3; mass/time]
            %   relaxation_time: The times tau. If left out, they are zero. [real, n; time]
            %
            % Results:
            %   first: The index of the first new block. [index]
            %
            % These inputs are optional, and given by name: stiffness, friction, relaxation_time.
            [stiffness, friction, relaxation_time] = oscistokes.Handle.options(varargin, 'stiffness', [], ...
                'friction', [], 'relaxation_time', []);
            [first_] = oscistokes_mex('add_blocks', oscistokes.Handle.of(self), pairs, stiffness, ...
                friction, relaxation_time);
            result = first_;
            oscistokes.Handle.issue_warnings();
        end

        function set_blocks(self, first, varargin)
            % Changes the constants of consecutive blocks, which are defined in add_blocks.
            %
            % Inputs:
            %   first: The index of the first block to change. [index]
            %   stiffness: The matrices K. If left out, they stay as they are. [complex, n x 3 x 3;
            %     force/length]
            %   friction: The matrices X. If left out, they stay as they are. [complex, n x 3 x 3; mass/time]
            %   relaxation_time: The times tau. If left out, they stay as they are. [real, n; time]
            %
            % These inputs are optional, and given by name: stiffness, friction, relaxation_time.
            [stiffness, friction, relaxation_time] = oscistokes.Handle.options(varargin, 'stiffness', [], ...
                'friction', [], 'relaxation_time', []);
            [is_single, stiffness, friction, relaxation_time] = oscistokes.Handle.unwrapped([9 9 1], ...
                stiffness, friction, relaxation_time);
            if is_single
                self.doubt_single(oscistokes.Constants.COUNT_BLOCKS, first);
            end
            oscistokes_mex('set_blocks', oscistokes.Handle.of(self), first, stiffness, friction, ...
                relaxation_time);
            oscistokes.Handle.issue_warnings();
        end

        function result = add_rigid_body(self, beads, varargin)
            % Makes existing beads move as one rigid body.
            %
            % Inputs:
            %   beads: The beads that form the body. A boolean mask may stand for the indices. [index, n]
            %   motion: How the body moves, as 'free' or 'with_wall'. The default is 'free'. [option]
            %
            % Results:
            %   body: The index of the new body. [index]
            %
            % These inputs are optional, and given by name: motion.
            [motion] = oscistokes.Handle.options(varargin, 'motion', oscistokes.Constants.MOTION_FREE);
            motion = oscistokes.option_code('motion', motion);
            [is_single, beads] = oscistokes.Handle.unwrapped([1], beads);
            if islogical(beads)
                beads = oscistokes.Handle.selected('beads', beads, ...
                self.count(oscistokes.Constants.COUNT_BEADS));
            end
            if is_single
                self.doubt_single(oscistokes.Constants.COUNT_BEADS, beads);
            end
            [body_] = oscistokes_mex('add_rigid_body', oscistokes.Handle.of(self), beads, motion);
            result = body_;
            oscistokes.Handle.issue_warnings();
        end

        function move_body(self, body, displacement)
            % Moves a whole body. Its bonds keep their rest lengths.
            %
            % Inputs:
            %   body: The index of the body. [index]
            %   displacement: The vector by which the body moves. [real, 3; length]
            oscistokes_mex('move_body', oscistokes.Handle.of(self), body, displacement);
            oscistokes.Handle.issue_warnings();
        end

        function turn_body(self, body, rotation, varargin)
            % Turns a whole body. Its bonds keep their rest lengths.
            %
            % Inputs:
            %   body: The index of the body. [index]
            %   rotation: The direction of this vector is the axis, and its length is the angle by the
            %     right-hand rule. [real, 3; radians]
            %   pivot: A point on the axis. If left out, it is the body's centre. [real, 3; length]
            %
            % These inputs are optional, and given by name: pivot.
            [pivot] = oscistokes.Handle.options(varargin, 'pivot', []);
            oscistokes_mex('turn_body', oscistokes.Handle.of(self), body, rotation, pivot);
            oscistokes.Handle.issue_warnings();
        end

        function result = get_body(self, body)
            % Reads a body's size and its centre.
            %
            % Inputs:
            %   body: The index of the body. [index]
            %
            % Results:
            %   n_beads: The number of beads in the body. [integer]
            %   centre: The mean position of its beads, to which its velocity and torque refer. [real, 3;
            %     length]
            [n_beads_, centre_] = oscistokes_mex('get_body', oscistokes.Handle.of(self), body);
            result.n_beads = n_beads_;
            result.centre = centre_;
            oscistokes.Handle.issue_warnings();
        end

        function result = get_body_beads(self, body)
            % Lists the beads of a body.
            %
            % Inputs:
            %   body: The index of the body. [index]
            %
            % Results:
            %   beads: The indices of its beads. [index, n_beads]
            n_beads = self.get_body(body);
            n_beads = n_beads.n_beads;
            [beads_] = oscistokes_mex('get_body_beads', oscistokes.Handle.of(self), body, n_beads);
            result = beads_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_body_linkers(self, bodies, xyz, anchor_xy, stiffness, varargin)
            % Adds linkers from the wall to any points of rigid bodies. The points then move with their
            % bodies. These linkers are numbered together with those of add_linkers.
            %
            % Inputs:
            %   bodies: The body that each linker holds. A boolean mask may stand for the indices. [index, n]
            %   xyz: The points at which the bodies are held, in the laboratory's coordinates. [real, n x 3;
            %     length]
            %   anchor_xy: The points of the wall to which the linkers are fixed. [real, n x 2; length]
            %   stiffness: The spring constants. [real, n; force/length]
            %   friction: The frictions along the linkers. If left out, they are zero. [real, n; mass/time]
            %   rest_length: The lengths at which the bonds carry no tension. If left out, they are the
            %     present lengths. [real, n; length]
            %
            % Results:
            %   first: The index of the first new linker. [index]
            %
            % These inputs are optional, and given by name: friction, rest_length.
            [friction, rest_length] = oscistokes.Handle.options(varargin, 'friction', [], 'rest_length', ...
                []);
            if islogical(bodies)
                bodies = oscistokes.Handle.selected('bodies', bodies, ...
                self.count(oscistokes.Constants.COUNT_BODIES));
            end
            [first_] = oscistokes_mex('add_body_linkers', oscistokes.Handle.of(self), bodies, xyz, ...
                anchor_xy, stiffness, friction, rest_length);
            result = first_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_contacts(self, bodies, stiffness, varargin)
            % Joins free bodies to the wall, at the points under their centres. Each contact resists four
            % motions: shear, normal displacement, bending and twist.
            %
            % Inputs:
            %   bodies: The body of each contact. A boolean mask may stand for the indices. [index, n]
            %   stiffness: The shear, normal, bending and twist stiffnesses. The last two are torques per
            %     angle. An infinite one is rigid. [real, n x 4; force/length, times length^2 for the last
            %     two]
            %   friction: The frictions, in the same order. If left out, they are zero. [real, n x 4;
            %     mass/time, times length^2 for the last two]
            %
            % Results:
            %   first: The index of the first new contact. [index]
            %
            % These inputs are optional, and given by name: friction.
            [friction] = oscistokes.Handle.options(varargin, 'friction', []);
            if islogical(bodies)
                bodies = oscistokes.Handle.selected('bodies', bodies, ...
                self.count(oscistokes.Constants.COUNT_BODIES));
            end
            [first_] = oscistokes_mex('add_contacts', oscistokes.Handle.of(self), bodies, stiffness, ...
                friction);
            result = first_;
            oscistokes.Handle.issue_warnings();
        end

        function set_contacts(self, first, varargin)
            % Changes the constants of consecutive contacts.
            %
            % Inputs:
            %   first: The index of the first contact to change. [index]
            %   stiffness: The shear, normal, bending and twist stiffnesses. If left out, they stay as they
            %     are. [real, n x 4; force/length, times length^2 for the last two]
            %   friction: The frictions, in the same order. If left out, they stay as they are. [real, n x 4;
            %     mass/time, times length^2 for the last two]
            %
            % These inputs are optional, and given by name: stiffness, friction.
            [stiffness, friction] = oscistokes.Handle.options(varargin, 'stiffness', [], 'friction', []);
            [is_single, stiffness, friction] = oscistokes.Handle.unwrapped([4 4], stiffness, friction);
            if is_single
                self.doubt_single(oscistokes.Constants.COUNT_CONTACTS, first);
            end
            oscistokes_mex('set_contacts', oscistokes.Handle.of(self), first, stiffness, friction);
            oscistokes.Handle.issue_warnings();
        end

        function set_contact_power_law(self, first, omega, loss_angle)
            % Makes each stiffness k of consecutive contacts a power law with a constant loss angle phi, which
            % is k (-i omega/omega_ref)^(2 phi/pi). The stiffness is then its size at omega_ref, and the
            % friction acts beside it.
            %
            % Inputs:
            %   first: The index of the first contact to change. [index]
            %   omega: The angular frequency omega_ref. [real; 1/time]
            %   loss_angle: For shear, normal displacement, bending and twist. It is 0 for a plain spring, and
            %     pi/2 for a damper. [real, n x 4; radians]
            [is_single, loss_angle] = oscistokes.Handle.unwrapped([4], loss_angle);
            if is_single
                self.doubt_single(oscistokes.Constants.COUNT_CONTACTS, first);
            end
            oscistokes_mex('set_contact_power_law', oscistokes.Handle.of(self), first, omega, loss_angle);
            oscistokes.Handle.issue_warnings();
        end

        function result = body_resistance(self, omega, body)
            % Computes the force and torque that a body exerts on the liquid per unit velocity and angular
            % velocity, about its centre. The wall is at rest, and all else is free of force. An exact sphere
            % counts as rigid and free.
            %
            % Inputs:
            %   omega: The angular frequency. [real; 1/time]
            %   body: The index of the body. [index]
            %
            % Results:
            %   resistance: The resistance matrix. The three translations come before the three rotations.
            %     [complex, 6 x 6; mass/time, times length for each index that is a rotation]
            [resistance_] = oscistokes_mex('body_resistance', oscistokes.Handle.of(self), omega, body);
            result = resistance_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_body_springs(self, bodies, xyz, partners, partner_xyz, stiffness, varargin)
            % Adds springs between any points of two bodies. The points then move with their bodies. Body
            % springs are numbered apart from the springs between beads.
            %
            % Inputs:
            %   bodies: The body at the first end of each spring. A boolean mask may stand for the indices.
            %     [index, n]
            %   xyz: The points at which those bodies are held, in the laboratory's coordinates. [real, n x 3;
            %     length]
            %   partners: The body at the second end of each spring. A boolean mask may stand for the indices.
            %     [index, n]
            %   partner_xyz: The points at which those partners are held. [real, n x 3; length]
            %   stiffness: The spring constants. [real, n; force/length]
            %   friction: The frictions along the springs. If left out, they are zero. [real, n; mass/time]
            %   rest_length: The lengths at which the bonds carry no tension. If left out, they are the
            %     present lengths. [real, n; length]
            %
            % Results:
            %   first: The index of the first new body spring. [index]
            %
            % These inputs are optional, and given by name: friction, rest_length.
            [friction, rest_length] = oscistokes.Handle.options(varargin, 'friction', [], 'rest_length', ...
                []);
            if islogical(bodies)
                bodies = oscistokes.Handle.selected('bodies', bodies, ...
                self.count(oscistokes.Constants.COUNT_BODIES));
            end
            if islogical(partners)
                partners = oscistokes.Handle.selected('partners', partners, ...
                self.count(oscistokes.Constants.COUNT_BODIES));
            end
            [first_] = oscistokes_mex('add_body_springs', oscistokes.Handle.of(self), bodies, xyz, ...
                partners, partner_xyz, stiffness, friction, rest_length);
            result = first_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_body_bead_springs(self, bodies, xyz, beads, stiffness, varargin)
            % Adds springs from any points of bodies to beads. They are numbered together with those of
            % add_body_springs.
            %
            % Inputs:
            %   bodies: The body at the first end of each spring. A boolean mask may stand for the indices.
            %     [index, n]
            %   xyz: The points at which those bodies are held, in the laboratory's coordinates. [real, n x 3;
            %     length]
            %   beads: The bead at the second end of each spring. A boolean mask may stand for the indices.
            %     [index, n]
            %   stiffness: The spring constants. [real, n; force/length]
            %   friction: The frictions along the springs. If left out, they are zero. [real, n; mass/time]
            %   rest_length: The lengths at which the bonds carry no tension. If left out, they are the
            %     present lengths. [real, n; length]
            %
            % Results:
            %   first: The index of the first new body spring. [index]
            %
            % These inputs are optional, and given by name: friction, rest_length.
            [friction, rest_length] = oscistokes.Handle.options(varargin, 'friction', [], 'rest_length', ...
                []);
            if islogical(bodies)
                bodies = oscistokes.Handle.selected('bodies', bodies, ...
                self.count(oscistokes.Constants.COUNT_BODIES));
            end
            if islogical(beads)
                beads = oscistokes.Handle.selected('beads', beads, ...
                self.count(oscistokes.Constants.COUNT_BEADS));
            end
            [first_] = oscistokes_mex('add_body_bead_springs', oscistokes.Handle.of(self), bodies, xyz, ...
                beads, stiffness, friction, rest_length);
            result = first_;
            oscistokes.Handle.issue_warnings();
        end

        function set_body_springs(self, first, varargin)
            % Changes the constants of consecutive body springs.
            %
            % Inputs:
            %   first: The index of the first body spring to change. [index]
            %   stiffness: The spring constants. If left out, they stay as they are. [real, n; force/length]
            %   friction: The frictions along the springs. If left out, they stay as they are. [real, n;
            %     mass/time]
            %   transverse_friction: The frictions across the springs. If left out, they stay as they are.
            %     [real, n; mass/time]
            %   rest_length: The lengths at which they carry no tension. If left out, they stay as they are.
            %     [real, n; length]
            %
            % These inputs are optional, and given by name: stiffness, friction, transverse_friction,
            % rest_length.
            [stiffness, friction, transverse_friction, rest_length] = oscistokes.Handle.options(varargin, ...
                'stiffness', [], 'friction', [], 'transverse_friction', [], 'rest_length', []);
            [is_single, stiffness, friction, transverse_friction, ...
                rest_length] = oscistokes.Handle.unwrapped([1 1 1 1], stiffness, friction, ...
                transverse_friction, rest_length);
            if is_single
                self.doubt_single(oscistokes.Constants.COUNT_BODY_SPRINGS, first);
            end
            oscistokes_mex('set_body_springs', oscistokes.Handle.of(self), first, stiffness, friction, ...
                transverse_friction, rest_length);
            oscistokes.Handle.issue_warnings();
        end

        function result = get_body_spring_ends(self, first, n)
            % Reads where the ends of consecutive body springs are now.
            %
            % Inputs:
            %   first: The index of the first body spring to read. [index]
            %   n: The number of body springs to read. [integer]
            %
            % Results:
            %   xyz: The springs' first ends. [real, n x 3; length]
            %   partner_xyz: The springs' second ends, in the periodic images that they join. [real, n x 3;
            %     length]
            if nargin == 1
                first = 1;
                n = self.count(oscistokes.Constants.COUNT_BODY_SPRINGS);
            end
            [xyz_, partner_xyz_] = oscistokes_mex('get_body_spring_ends', oscistokes.Handle.of(self), ...
                first, n);
            result.xyz = xyz_;
            result.partner_xyz = partner_xyz_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_body_traps(self, bodies, stiffness, varargin)
            % Adds traps or cantilevers that hold bodies at their centres, and are fixed in the laboratory.
            %
            % Inputs:
            %   bodies: The body that each trap holds. A boolean mask may stand for the indices. [index, n]
            %   stiffness: The stiffnesses for translation along x, y and z, and then for rotation about them.
            %     [real, n x 6; force/length, times length^2 for the last three]
            %   friction: The holder's own frictions against the laboratory, in the same order. If left out,
            %     they are zero. [real, n x 6; mass/time, times length^2 for the last three]
            %   mass: The holder's own effective masses and moments of inertia. If left out, they are zero.
            %     [real, n x 6; mass, times length^2 for the last three]
            %
            % Results:
            %   first: The index of the first new body trap. [index]
            %
            % These inputs are optional, and given by name: friction, mass.
            [friction, mass] = oscistokes.Handle.options(varargin, 'friction', [], 'mass', []);
            if islogical(bodies)
                bodies = oscistokes.Handle.selected('bodies', bodies, ...
                self.count(oscistokes.Constants.COUNT_BODIES));
            end
            [first_] = oscistokes_mex('add_body_traps', oscistokes.Handle.of(self), bodies, stiffness, ...
                friction, mass);
            result = first_;
            oscistokes.Handle.issue_warnings();
        end

        function set_body_traps(self, first, varargin)
            % Changes the constants of consecutive body traps.
            %
            % Inputs:
            %   first: The index of the first body trap to change. [index]
            %   stiffness: The stiffnesses for translation along x, y and z, and then for rotation about them.
            %     If left out, they stay as they are. [real, n x 6; force/length, times length^2 for the last
            %     three]
            %   friction: The holder's own frictions against the laboratory, in the same order. If left out,
            %     they stay as they are. [real, n x 6; mass/time, times length^2 for the last three]
            %   mass: The holder's own effective masses and moments of inertia. If left out, they stay as they
            %     are. [real, n x 6; mass, times length^2 for the last three]
            %
            % These inputs are optional, and given by name: stiffness, friction, mass.
            [stiffness, friction, mass] = oscistokes.Handle.options(varargin, 'stiffness', [], ...
                'friction', [], 'mass', []);
            [is_single, stiffness, friction, mass] = oscistokes.Handle.unwrapped([6 6 6], stiffness, ...
                friction, mass);
            if is_single
                self.doubt_single(oscistokes.Constants.COUNT_BODY_TRAPS, first);
            end
            oscistokes_mex('set_body_traps', oscistokes.Handle.of(self), first, stiffness, friction, ...
                mass);
            oscistokes.Handle.issue_warnings();
        end

        function set_body_forces(self, first, varargin)
            % Sets the external oscillating forces and torques on consecutive bodies.
            %
            % Inputs:
            %   first: The index of the first body to change. [index]
            %   forces: The phasors of the forces at their centres. If left out, they are zero. [complex, n x
            %     3; force]
            %   torques: The phasors of the torques. If left out, they are zero. [complex, n x 3; force
            %     length]
            %
            % These inputs are optional, and given by name: forces, torques.
            [forces, torques] = oscistokes.Handle.options(varargin, 'forces', [], 'torques', []);
            oscistokes_mex('set_body_forces', oscistokes.Handle.of(self), first, forces, torques);
            oscistokes.Handle.issue_warnings();
        end

        function result = add_exact_sphere(self, centre, radius, density, varargin)
            % Adds a rigid sphere that is exact to the tolerance. It is a body with no beads. A free one needs
            % a gap of at least 0.002 radii to the wall and 0.05 radii to other spheres, and one that moves
            % with the wall may touch both. A solve checks those gaps.
            %
            % Inputs:
            %   centre: The centre. [real, 3; length]
            %   radius: The radius. [real; length]
            %   density: The mass density. [real; mass/length^3]
            %   motion: How it may move, as 'free' or 'with_wall'. The default is 'free'. [option]
            %
            % Results:
            %   body: The index of the new body. [index]
            %
            % These inputs are optional, and given by name: motion.
            [motion] = oscistokes.Handle.options(varargin, 'motion', oscistokes.Constants.MOTION_FREE);
            motion = oscistokes.option_code('motion', motion);
            [body_] = oscistokes_mex('add_exact_sphere', oscistokes.Handle.of(self), centre, radius, ...
                density, motion);
            result = body_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_sphere_on_contact(self, radius, density, varargin)
            % Adds a free exact sphere that a contact holds just above the wall, as for an adsorbed particle
            % that can rock or slide. An infinite stiffness is rigid. The new contact is the domain's last.
            %
            % Inputs:
            %   radius: The radius. [real; length]
            %   density: The mass density. [real; mass/length^3]
            %   shear: The contact's stiffness against sliding. The default is infinite. [real; force/length]
            %   normal: Its stiffness against lifting. The default is infinite. [real; force/length]
            %   bending: Its stiffness against rocking, as a torque per angle. The default is infinite. [real;
            %     force length]
            %   twist: Its stiffness against turning about the vertical. The default is infinite. [real; force
            %     length]
            %   friction: Its frictions, in the same order. If left out, they are zero. [real, 4; mass/time,
            %     times length^2 for the last two]
            %   xy: The point of the wall under the sphere. If left out, it is the origin. [real, 2; length]
            %   gap: The height of the sphere's lowest point, which is at least 0.002 radii. 0 stands for 0.05
            %     radii, as in the fits of layers. The default is 0.0. [real; length]
            %
            % Results:
            %   body: The index of the new body. [index]
            %
            % These inputs are optional, and given by name: shear, normal, bending, twist, friction, xy, gap.
            [shear, normal, bending, twist, friction, xy, gap] = oscistokes.Handle.options(varargin, ...
                'shear', Inf, 'normal', Inf, 'bending', Inf, 'twist', Inf, 'friction', [], 'xy', [], ...
                'gap', 0.0);
            [body_] = oscistokes_mex('add_sphere_on_contact', oscistokes.Handle.of(self), radius, ...
                density, shear, normal, bending, twist, friction, xy, gap);
            result = body_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_sphere_layer(self, n, radius, density, seed, varargin)
            % Adds equal exact spheres at random places of a periodic box. They take no heed of what is in the
            % box already. With half the spacing added to their radius, they may cover up to half of its area.
            %
            % Inputs:
            %   n: The number of spheres. [integer]
            %   radius: Their radius. [real; length]
            %   density: Their mass density. [real; mass/length^3]
            %   seed: The seed of the random numbers. One seed always gives the same places. [integer]
            %   motion: How they may move, as 'free' or 'with_wall'. The default is 'with_wall'. [option]
            %   gap: The height of their lowest points above z = 0. The default is 0.0. [real; length]
            %   spacing: The least gap between two of them. The default is 0.0. [real; length]
            %
            % Results:
            %   first: The index of the first new body. [index]
            %
            % These inputs are optional, and given by name: motion, gap, spacing.
            [motion, gap, spacing] = oscistokes.Handle.options(varargin, 'motion', ...
                oscistokes.Constants.MOTION_WITH_WALL, 'gap', 0.0, 'spacing', 0.0);
            motion = oscistokes.option_code('motion', motion);
            [first_] = oscistokes_mex('add_sphere_layer', oscistokes.Handle.of(self), n, radius, density, ...
                seed, motion, gap, spacing);
            result = first_;
            oscistokes.Handle.issue_warnings();
        end

        function set_sphere_interior(self, body, shear_modulus, viscosity)
            % Makes a free exact sphere soft, as an incompressible gel or, with no shear modulus, as a drop.
            %
            % Inputs:
            %   body: The index of the body, which must be an exact sphere. [index]
            %   shear_modulus: The shear modulus G. [real; force/length^2]
            %   viscosity: The viscosity, which acts in parallel with it. [real; force time/length^2]
            oscistokes_mex('set_sphere_interior', oscistokes.Handle.of(self), body, shear_modulus, ...
                viscosity);
            oscistokes.Handle.issue_warnings();
        end

        function set_sphere_membrane(self, body, moduli, varargin)
            % Makes a free exact sphere soft, as a vesicle or a capsid. Unless set_sphere_interior says
            % otherwise, its inside is as viscous as the liquid. The membrane is relaxed as a sphere, so
            % Helfrich's bilayer needs set_sphere_tension too.
            %
            % Inputs:
            %   body: The index of the body, which must be an exact sphere. [index]
            %   moduli: The membrane's shear, area and bending moduli. [real, 3; force/length, times length^2
            %     for the last]
            %   viscosities: Its viscosities, in the same order. If left out, they are zero. [real, 3;
            %     mass/time, times length^2 for the last]
            %   mass_per_area: Its mass per area, which adds to the sphere's mass. The default is 0.0. [real;
            %     mass/length^2]
            %
            % These inputs are optional, and given by name: viscosities, mass_per_area.
            [viscosities, mass_per_area] = oscistokes.Handle.options(varargin, 'viscosities', [], ...
                'mass_per_area', 0.0);
            oscistokes_mex('set_sphere_membrane', oscistokes.Handle.of(self), body, moduli, viscosities, ...
                mass_per_area);
            oscistokes.Handle.issue_warnings();
        end

        function set_sphere_tension(self, body, tension)
            % Gives a free exact sphere's surface a tension, and so makes it soft. A drop then has capillary
            % modes. A membrane with the bending modulus kappa becomes Helfrich's bilayer at the tension 2
            % kappa/R^2, to which any tension of the bilayer itself adds.
            %
            % Inputs:
            %   body: The index of the body, which must be an exact sphere. [index]
            %   tension: The tension. [real; force/length]
            oscistokes_mex('set_sphere_tension', oscistokes.Handle.of(self), body, tension);
            oscistokes.Handle.issue_warnings();
        end

        function set_contact_radius(self, body, radius)
            % Sets the radius of the patches over which a contact, a linker or a spring holds a soft sphere. A
            % soft sphere that is held must have one, and a rigid sphere ignores it.
            %
            % Inputs:
            %   body: The index of the body, which must be an exact sphere. [index]
            %   radius: The patch's radius, from 0.05 to 2 times the sphere's. [real; length]
            oscistokes_mex('set_contact_radius', oscistokes.Handle.of(self), body, radius);
            oscistokes.Handle.issue_warnings();
        end

        function set_sphere_density(self, body, density)
            % Changes the density of an exact sphere.
            %
            % Inputs:
            %   body: The index of the body, which must be an exact sphere. [index]
            %   density: The mass density. [real; mass/length^3]
            oscistokes_mex('set_sphere_density', oscistokes.Handle.of(self), body, density);
            oscistokes.Handle.issue_warnings();
        end

        function result = get_exact_spheres(self, first, n)
            % Reads consecutive exact spheres, which are numbered among themselves in the order added.
            %
            % Inputs:
            %   first: The number of the first sphere to read. [index]
            %   n: The number of spheres to read. [integer]
            %
            % Results:
            %   bodies: The body that each sphere is. [index, n]
            %   xyz: Their centres. [real, n x 3; length]
            %   radius: Their radii. [real, n; length]
            %   density: Their mass densities. [real, n; mass/length^3]
            if nargin == 1
                first = 1;
                n = self.count(oscistokes.Constants.COUNT_EXACT_SPHERES);
            end
            [bodies_, xyz_, radius_, density_] = oscistokes_mex('get_exact_spheres', ...
                oscistokes.Handle.of(self), first, n);
            result.bodies = bodies_;
            result.xyz = xyz_;
            result.radius = radius_;
            result.density = density_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_sphere(self, centre, radius, density, level, varargin)
            % Adds a rigid sphere of beads that has the true sphere's radius, mass and moment of inertia.
            % get_body_beads lists its beads. For a whole sphere, add_exact_sphere is faster and more
            % accurate.
            %
            % Inputs:
            %   centre: The sphere's centre. [real, 3; length]
            %   radius: The sphere's radius. [real; length]
            %   density: The solid's own density. [real; mass/length^3]
            %   level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or
            %     561 beads. [integer]
            %   motion: How the body moves, as 'free' or 'with_wall'. The default is 'free'. [option]
            %
            % Results:
            %   body: The index of the new body. [index]
            %
            % These inputs are optional, and given by name: motion.
            [motion] = oscistokes.Handle.options(varargin, 'motion', oscistokes.Constants.MOTION_FREE);
            motion = oscistokes.option_code('motion', motion);
            [body_] = oscistokes_mex('add_sphere', oscistokes.Handle.of(self), centre, radius, density, ...
                level, motion);
            result = body_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_icosphere(self, centre, radius, density, level, construction, varargin)
            % Adds a rigid sphere as add_sphere does, but with a choice of how it is built.
            %
            % Inputs:
            %   centre: The sphere's centre. [real, 3; length]
            %   radius: The sphere's radius. [real; length]
            %   density: The solid's own density. [real; mass/length^3]
            %   level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or
            %     561 beads. [integer]
            %   construction: How the beads are laid out, as 'calibrated', 'shell' or 'filled'. [option]
            %   motion: How the body moves, as 'free' or 'with_wall'. The default is 'free'. [option]
            %
            % Results:
            %   body: The index of the new body. [index]
            %
            % These inputs are optional, and given by name: motion.
            [motion] = oscistokes.Handle.options(varargin, 'motion', oscistokes.Constants.MOTION_FREE);
            construction = oscistokes.option_code('construction', construction);
            motion = oscistokes.option_code('motion', motion);
            [body_] = oscistokes_mex('add_icosphere', oscistokes.Handle.of(self), centre, radius, ...
                density, level, construction, motion);
            result = body_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_truncated_sphere(self, centre, radius, density, level, varargin)
            % Adds the part of a rigid sphere that lies above the wall. A centre at z = 0 gives a hemisphere.
            %
            % Inputs:
            %   centre: The sphere's centre. [real, 3; length]
            %   radius: The whole sphere's radius. [real; length]
            %   density: The solid's own density. [real; mass/length^3]
            %   level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or
            %     561 beads. [integer]
            %   motion: How the body moves, as 'free' or 'with_wall'. The default is 'free'. [option]
            %
            % Results:
            %   body: The index of the new body. [index]
            %
            % These inputs are optional, and given by name: motion.
            [motion] = oscistokes.Handle.options(varargin, 'motion', oscistokes.Constants.MOTION_FREE);
            motion = oscistokes.option_code('motion', motion);
            [body_] = oscistokes_mex('add_truncated_sphere', oscistokes.Handle.of(self), centre, radius, ...
                density, level, motion);
            result = body_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_ellipsoid(self, centre, semi_axes, density, level, varargin)
            % Adds a rigid ellipsoid. Its beads are as large as those of a sphere with the same level and the
            % ellipsoid's smallest radius.
            %
            % Inputs:
            %   centre: The ellipsoid's centre. [real, 3; length]
            %   semi_axes: The lengths of the three semi-axes. [real, 3; length]
            %   density: The solid's own density. [real; mass/length^3]
            %   level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or
            %     561 beads. [integer]
            %   axes: The directions of the three semi-axes, as rows. They must be perpendicular. If left out,
            %     they are x, y and z. [real, 3 x 3; any unit]
            %   motion: How the body moves, as 'free' or 'with_wall'. The default is 'free'. [option]
            %
            % Results:
            %   body: The index of the new body. [index]
            %
            % These inputs are optional, and given by name: axes, motion.
            [axes, motion] = oscistokes.Handle.options(varargin, 'axes', [], 'motion', ...
                oscistokes.Constants.MOTION_FREE);
            motion = oscistokes.option_code('motion', motion);
            [body_] = oscistokes_mex('add_ellipsoid', oscistokes.Handle.of(self), centre, semi_axes, ...
                axes, density, level, motion);
            result = body_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_rod(self, start, finish, radius, density, level, varargin)
            % Adds a rigid cylinder with a hemisphere added at each end. Its beads are as large as those of a
            % sphere with the same level and radius.
            %
            % Inputs:
            %   start: The centre of the first hemisphere. [real, 3; length]
            %   finish: The centre of the second hemisphere. [real, 3; length]
            %   radius: The rod's radius. [real; length]
            %   density: The solid's own density. [real; mass/length^3]
            %   level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or
            %     561 beads. [integer]
            %   motion: How the body moves, as 'free' or 'with_wall'. The default is 'free'. [option]
            %
            % Results:
            %   body: The index of the new body. [index]
            %
            % These inputs are optional, and given by name: motion.
            [motion] = oscistokes.Handle.options(varargin, 'motion', oscistokes.Constants.MOTION_FREE);
            motion = oscistokes.option_code('motion', motion);
            [body_] = oscistokes_mex('add_rod', oscistokes.Handle.of(self), start, finish, radius, ...
                density, level, motion);
            result = body_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_elastic_sphere(self, centre, radius, density, level, construction, ...
            stiffness, varargin)
            % Adds a sphere whose beads are joined to their neighbours by relaxed springs.
            %
            % Inputs:
            %   centre: The sphere's centre. [real, 3; length]
            %   radius: The sphere's radius. [real; length]
            %   density: The solid's own density. [real; mass/length^3]
            %   level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or
            %     561 beads. [integer]
            %   construction: How the beads are laid out, as 'calibrated', 'shell' or 'filled'. [option]
            %   stiffness: The spring constant of every spring. [real; force/length]
            %   friction: The friction along every spring. The default is 0.0. [real; mass/time]
            %
            % Results:
            %   members: The index of the first new bead, the number of new beads, the index of the first new
            %     spring and the number of new springs.
            %
            % These inputs are optional, and given by name: friction.
            [friction] = oscistokes.Handle.options(varargin, 'friction', 0.0);
            construction = oscistokes.option_code('construction', construction);
            [members_] = oscistokes_mex('add_elastic_sphere', oscistokes.Handle.of(self), centre, radius, ...
                density, level, construction, stiffness, friction);
            result.first_bead = members_(1) + 1;
            result.n_beads = members_(2);
            result.first_spring = members_(3) + 1;
            result.n_springs = members_(4);
            oscistokes.Handle.issue_warnings();
        end

        function result = add_chain(self, start, finish, n, radius, excess_mass, stiffness, varargin)
            % Adds a straight chain of equal, evenly spaced beads, each joined to the next by a relaxed
            % spring.
            %
            % Inputs:
            %   start: The centre of the first bead. [real, 3; length]
            %   finish: The centre of the last bead. [real, 3; length]
            %   n: The number of beads, which is at least 2. [integer]
            %   radius: The hydrodynamic radius of every bead. [real; length]
            %   excess_mass: Each bead's mass less that of the liquid that it displaces. [real; mass]
            %   stiffness: The spring constant of every spring. [real; force/length]
            %   friction: The friction along every spring. The default is 0.0. [real; mass/time]
            %
            % Results:
            %   members: The index of the first new bead, the number of new beads, the index of the first new
            %     spring and the number of new springs.
            %
            % These inputs are optional, and given by name: friction.
            [friction] = oscistokes.Handle.options(varargin, 'friction', 0.0);
            [members_] = oscistokes_mex('add_chain', oscistokes.Handle.of(self), start, finish, n, ...
                radius, excess_mass, stiffness, friction);
            result.first_bead = members_(1) + 1;
            result.n_beads = members_(2);
            result.first_spring = members_(3) + 1;
            result.n_springs = members_(4);
            oscistokes.Handle.issue_warnings();
        end

        function result = add_network(self, beads, cutoff, stiffness, varargin)
            % Makes an elastic network of existing beads, by joining every two that are close enough with a
            % relaxed spring.
            %
            % Inputs:
            %   beads: The beads that form the network. A boolean mask may stand for the indices. [index, n]
            %   cutoff: The greatest distance at which two beads are joined. [real; length]
            %   stiffness: The spring constant of every spring. [real; force/length]
            %   friction: The friction along every spring. The default is 0.0. [real; mass/time]
            %
            % Results:
            %   first: The index of the first new spring. [index]
            %   n_springs: The number of new springs. [integer]
            %
            % These inputs are optional, and given by name: friction.
            [friction] = oscistokes.Handle.options(varargin, 'friction', 0.0);
            [is_single, beads] = oscistokes.Handle.unwrapped([1], beads);
            if islogical(beads)
                beads = oscistokes.Handle.selected('beads', beads, ...
                self.count(oscistokes.Constants.COUNT_BEADS));
            end
            if is_single
                self.doubt_single(oscistokes.Constants.COUNT_BEADS, beads);
            end
            [first_, n_springs_] = oscistokes_mex('add_network', oscistokes.Handle.of(self), beads, ...
                cutoff, stiffness, friction);
            result.first = first_;
            result.n_springs = n_springs_;
            oscistokes.Handle.issue_warnings();
        end

        function set_tolerance(self, tolerance)
            % Sets the accuracy. The error of each entry of the mobility stays within the tolerance times the
            % largest entry, and the relative error of a load within ten times the tolerance.
            %
            % Inputs:
            %   tolerance: The tolerance, from 1e-2 to 1e-8. The default is 1e-4. [real; dimensionless]
            oscistokes_mex('set_tolerance', oscistokes.Handle.of(self), tolerance);
            oscistokes.Handle.issue_warnings();
        end

        function set_engine(self, engine)
            % Chooses how the hydrodynamic mobility is computed.
            %
            % Inputs:
            %   engine: The engine, as 'auto', 'grid', 'pair' or 'split'. [option]
            engine = oscistokes.option_code('engine', engine);
            oscistokes_mex('set_engine', oscistokes.Handle.of(self), engine);
            oscistokes.Handle.issue_warnings();
        end

        function set_device(self, device)
            % Chooses the hardware that may compute. A GPU is first checked against the CPU. If it cannot be
            % used, the call fails with Constants.ERROR_DEVICE and the domain keeps its device. Work then
            % stays on the CPU while the GPU has too little room, even for its check, or if the engine is
            % chosen automatically and the CPU is estimated to be faster.
            %
            % Inputs:
            %   device: The device, as 'cpu' or 'cuda'. [option]
            device = oscistokes.option_code('device', device);
            oscistokes_mex('set_device', oscistokes.Handle.of(self), device);
            oscistokes.Handle.issue_warnings();
        end

        function set_threads(self, threads)
            % Limits the threads that a call may use. Results have the same bits for any number of threads.
            %
            % Inputs:
            %   threads: The most threads. The default, 0, allows all that the process may use. [integer]
            oscistokes_mex('set_threads', oscistokes.Handle.of(self), threads);
            oscistokes.Handle.issue_warnings();
        end

        function set_memory_limit(self, bytes)
            % Limits the memory that a call may use.
            %
            % Inputs:
            %   bytes: The limit. The default, 0, stands for three quarters of what the machine allows. [real;
            %     bytes]
            oscistokes_mex('set_memory_limit', oscistokes.Handle.of(self), bytes);
            oscistokes.Handle.issue_warnings();
        end

        function result = get_memory_limit(self)
            % Reads the memory limit that is in force.
            %
            % Results:
            %   bytes: The limit. [real; bytes]
            [bytes_] = oscistokes_mex('get_memory_limit', oscistokes.Handle.of(self));
            result = bytes_;
            oscistokes.Handle.issue_warnings();
        end

        function set_method(self, method)
            % Chooses how the iterative route iterates.
            %
            % Inputs:
            %   method: The method, as 'gmres', 'anderson' or 'preconditioned_anderson'. [option]
            method = oscistokes.option_code('method', method);
            oscistokes_mex('set_method', oscistokes.Handle.of(self), method);
            oscistokes.Handle.issue_warnings();
        end

        function set_anderson(self, depth, relaxation, period)
            % Tunes the Anderson scheme.
            %
            % Inputs:
            %   depth: The number m of earlier iterates that are kept, from 1 to 1000. The default is 100.
            %     [integer]
            %   relaxation: The relaxation beta, which is at most 1. The default, 0, picks a stable one.
            %     [real; dimensionless]
            %   period: The number of iterations from one Anderson step to the next. The default is 2.
            %     [integer]
            oscistokes_mex('set_anderson', oscistokes.Handle.of(self), depth, relaxation, period);
            oscistokes.Handle.issue_warnings();
        end

        function set_product_limit(self, limit)
            % Limits the work of the iterative route.
            %
            % Inputs:
            %   limit: The most mobility products that one solve may use. The default is 1000. [integer]
            oscistokes_mex('set_product_limit', oscistokes.Handle.of(self), limit);
            oscistokes.Handle.issue_warnings();
        end

        function set_interpolation(self, interpolate)
            % Chooses whether a long spectrum may be interpolated.
            %
            % Inputs:
            %   interpolate: Whether it may, as it does by default. If not, every frequency is solved.
            %     [boolean]
            oscistokes_mex('set_interpolation', oscistokes.Handle.of(self), interpolate);
            oscistokes.Handle.issue_warnings();
        end

        function result = get_settings(self)
            % Reads back a domain's settings, each as its own call would take it.
            %
            % Results:
            %   tolerance: The tolerance. [real; dimensionless]
            %   engine: The engine that was asked for, as one of the Constants.ENGINE_ constants. [integer]
            %   device: The hardware that may compute, as one of the Constants.DEVICE_ constants. [integer]
            %   threads: The most threads, or 0 for all. [integer]
            %   method: The iterative method, as one of the Constants.METHOD_ constants. [integer]
            %   anderson_depth: The depth of the Anderson scheme. [integer]
            %   anderson_relaxation: Its relaxation, or 0 if it is picked. [real; dimensionless]
            %   anderson_period: Its period. [integer]
            %   product_limit: The most mobility products in one solve. [integer]
            %   interpolation: Whether long spectra are interpolated. [boolean]
            %   kernel: The beads' kernel, as one of the Constants.KERNEL_ constants. [integer]
            %   unwrapped: Whether the coordinates are unwrapped. [boolean]
            %   wall_velocity: The wall's velocity along x and y. [complex, 2; length/time]
            %   number_density: The copies per area, which a box sets. It is NaN on an unbounded plane that
            %     has none. [real; 1/length^2]
            [tolerance_, engine_, device_, threads_, method_, anderson_depth_, anderson_relaxation_, ...
                anderson_period_, product_limit_, interpolation_, kernel_, unwrapped_, wall_velocity_, ...
                number_density_] = oscistokes_mex('get_settings', oscistokes.Handle.of(self));
            result.tolerance = tolerance_;
            result.engine = engine_;
            result.device = device_;
            result.threads = threads_;
            result.method = method_;
            result.anderson_depth = anderson_depth_;
            result.anderson_relaxation = anderson_relaxation_;
            result.anderson_period = anderson_period_;
            result.product_limit = product_limit_;
            result.interpolation = interpolation_;
            result.kernel = kernel_;
            result.unwrapped = unwrapped_;
            result.wall_velocity = wall_velocity_;
            result.number_density = number_density_;
            oscistokes.Handle.issue_warnings();
        end

        function set_cuda_device(self, device)
            % Chooses any GPU, where set_device with Constants.DEVICE_CUDA chooses the first.
            %
            % Inputs:
            %   device: The number of the GPU, counted from 0. [integer]
            oscistokes_mex('set_cuda_device', oscistokes.Handle.of(self), device);
            oscistokes.Handle.issue_warnings();
        end

        function result = last_device(self)
            % Tells where the mobility of the domain's last solve, product or matrix was computed. That may
            % have been part of a sweep, an ensemble, a spectrum or a fit.
            %
            % Results:
            %   device: The device, as one of the Constants.DEVICE_ constants. [integer]
            [device_] = oscistokes_mex('last_device', oscistokes.Handle.of(self));
            result = device_;
            oscistokes.Handle.issue_warnings();
        end

        function result = estimate_device(self, omega, varargin)
            % Tells where a solve would compute its mobility, without solving.
            %
            % Inputs:
            %   omega: The angular frequency. [real; 1/time]
            %   route: The route to consider, as 'auto', 'mobility' or 'iterative'. The default is 'auto'.
            %     [option]
            %
            % Results:
            %   device: The device that it would use, as one of the Constants.DEVICE_ constants. [integer]
            %   bytes: About the most memory that it would hold on the GPU, which is 0 if it would stay on the
            %     CPU. [real; bytes]
            %
            % These inputs are optional, and given by name: route.
            [route] = oscistokes.Handle.options(varargin, 'route', oscistokes.Constants.ROUTE_AUTO);
            route = oscistokes.option_code('route', route);
            [device_, bytes_] = oscistokes_mex('estimate_device', oscistokes.Handle.of(self), omega, ...
                route);
            result.device = device_;
            result.bytes = bytes_;
            oscistokes.Handle.issue_warnings();
        end

        function result = estimate(self, omega, varargin)
            % Tells what a solve would use, without solving. It also answers for a solve that is past the
            % memory limit.
            %
            % Inputs:
            %   omega: The angular frequency. [real; 1/time]
            %   route: The route to consider, as 'auto', 'mobility' or 'iterative'. The default is 'auto'.
            %     [option]
            %
            % Results:
            %   bytes: About the most of the host's memory that the solve would hold at once. [real; bytes]
            %   chosen_engine: The engine that it would use, as one of the Constants.ENGINE_ constants.
            %     [integer]
            %   chosen_route: The route that it would take, as one of the Constants.ROUTE_ constants.
            %     [integer]
            %
            % These inputs are optional, and given by name: route.
            [route] = oscistokes.Handle.options(varargin, 'route', oscistokes.Constants.ROUTE_AUTO);
            route = oscistokes.option_code('route', route);
            [bytes_, chosen_engine_, chosen_route_] = oscistokes_mex('estimate', ...
                oscistokes.Handle.of(self), omega, route);
            result.bytes = bytes_;
            result.chosen_engine = chosen_engine_;
            result.chosen_route = chosen_route_;
            oscistokes.Handle.issue_warnings();
        end

        function result = grid(self, omega)
            % Describes the grid that the tolerance asks for.
            %
            % Inputs:
            %   omega: The angular frequency. [real; 1/time]
            %
            % Results:
            %   shape: The number of points along x, y and z. [integer, 3]
            %   slab: The two heights between which the grid lies. [real, 2; length]
            %   support: The half-width of the widest kernel. [real; length]
            %   radius: The radius that a Peskin bead really has on this grid. For Gaussian beads, it is the
            %     smallest radius. [real; length]
            [shape_, slab_, support_, radius_] = oscistokes_mex('grid', oscistokes.Handle.of(self), ...
                omega);
            result.shape = shape_;
            result.slab = slab_;
            result.support = support_;
            result.radius = radius_;
            oscistokes.Handle.issue_warnings();
        end

        function result = solve(self, omega)
            % Solves at one frequency, by the route that is estimated to be faster.
            %
            % Inputs:
            %   omega: The angular frequency. [real; 1/time]
            %
            % Results:
            %   solution: The solution, which outlives the domain.
            [solution_] = oscistokes_mex('solve', oscistokes.Handle.of(self), omega);
            result = oscistokes.Solution(solution_);
            oscistokes.Handle.issue_warnings();
        end

        function result = solve_mobility(self, omega)
            % Solves by forming the mobility matrix. The matrix is kept for as long as only bonds, masses and
            % forces change.
            %
            % Inputs:
            %   omega: The angular frequency. [real; 1/time]
            %
            % Results:
            %   solution: The solution, which outlives the domain.
            [solution_] = oscistokes_mex('solve_mobility', oscistokes.Handle.of(self), omega);
            result = oscistokes.Solution(solution_);
            oscistokes.Handle.issue_warnings();
        end

        function result = solve_iterative(self, omega)
            % Solves by iterating on mobility products, with the method that set_method chose.
            %
            % Inputs:
            %   omega: The angular frequency. [real; 1/time]
            %
            % Results:
            %   solution: The solution, which outlives the domain.
            [solution_] = oscistokes_mex('solve_iterative', oscistokes.Handle.of(self), omega);
            result = oscistokes.Solution(solution_);
            oscistokes.Handle.issue_warnings();
        end

        function result = last_residual(self)
            % Tells how far the domain's last solve came, if it succeeded or failed with
            % Constants.ERROR_NOT_CONVERGED. That solve may have been part of a sweep, an ensemble, a spectrum
            % or a fit.
            %
            % Results:
            %   residual: The relative residual. [real; dimensionless]
            %   products: The number of mobility products used. [integer]
            [residual_, products_] = oscistokes_mex('last_residual', oscistokes.Handle.of(self));
            result.residual = residual_;
            result.products = products_;
            oscistokes.Handle.issue_warnings();
        end

        function result = mobility_apply(self, omega, forces)
            % Computes the velocities that forces on the beads give, with the wall at rest. The set-up is kept
            % for as long as the positions and the frequency stay the same.
            %
            % Inputs:
            %   omega: The angular frequency. [real; 1/time]
            %   forces: The force that each bead exerts on the liquid. [complex, n_beads x 3; force]
            %
            % Results:
            %   velocities: The beads' velocities. [complex, n_beads x 3; length/time]
            [velocities_] = oscistokes_mex('mobility_apply', oscistokes.Handle.of(self), omega, forces);
            result = velocities_;
            oscistokes.Handle.issue_warnings();
        end

        function result = mobility_apply_many(self, omega, forces)
            % Does the same as mobility_apply for several vectors of forces. Each gets the bits that it would
            % alone, but a GPU takes many at once.
            %
            % Inputs:
            %   omega: The angular frequency. [real; 1/time]
            %   forces: The forces on the liquid, in each vector. [complex, n_vectors x n_beads x 3; force]
            %
            % Results:
            %   velocities: The beads' velocities for each. [complex, n_vectors x n_beads x 3; length/time]
            [velocities_] = oscistokes_mex('mobility_apply_many', oscistokes.Handle.of(self), omega, ...
                forces);
            result = velocities_;
            oscistokes.Handle.issue_warnings();
        end

        function result = mobility_matrix(self, omega)
            % Computes the mobility matrix, which turns the beads' forces into their velocities.
            %
            % Inputs:
            %   omega: The angular frequency. [real; 1/time]
            %
            % Results:
            %   mobility: The symmetric matrix. Its rows and columns run through x, y and z of each bead in
            %     turn. [complex, 3 n_beads x 3 n_beads; time/mass]
            n_beads = self.count(oscistokes.Constants.COUNT_BEADS);
            [mobility_] = oscistokes_mex('mobility_matrix', oscistokes.Handle.of(self), omega, n_beads);
            result = mobility_;
            oscistokes.Handle.issue_warnings();
        end

        function result = qcm_sweep(self, f0, overtones, varargin)
            % Solves at several overtones of a quartz resonator, and gives its shifts from the bare liquid.
            %
            % Inputs:
            %   f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
            %   overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
            %   z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is
            %     Constants.QUARTZ_IMPEDANCE. The default is Constants.QUARTZ_IMPEDANCE. [real; mass/(length^2
            %     time)]
            %
            % Results:
            %   df: The frequency shifts Delta f. [real, n; 1/time]
            %   df_per_n: The frequency shifts divided by the overtone number, Delta f/n. [real, n; 1/time]
            %   dgamma: The shifts of the half bandwidth, Delta Gamma. [real, n; 1/time]
            %   dd: The dissipation shifts Delta D, as pure numbers and not in units of 1e-6. [real, n;
            %     dimensionless]
            %   acoustic_ratio: The ratios -Delta D/(Delta f/n), or 0 where Delta f is 0. [real, n; time]
            %
            % These inputs are optional, and given by name: z_q.
            [z_q] = oscistokes.Handle.options(varargin, 'z_q', oscistokes.Constants.QUARTZ_IMPEDANCE);
            [df_, df_per_n_, dgamma_, dd_, acoustic_ratio_] = oscistokes_mex('qcm_sweep', ...
                oscistokes.Handle.of(self), f0, z_q, overtones);
            result.df = df_;
            result.df_per_n = df_per_n_;
            result.dgamma = dgamma_;
            result.dd = dd_;
            result.acoustic_ratio = acoustic_ratio_;
            oscistokes.Handle.issue_warnings();
        end

        function result = thermal_spectrum(self, kT, weights_xyz, omega)
            % Computes the thermal spectrum of an observable. The wall is at rest, and external forces are
            % left out.
            %
            % Inputs:
            %   kT: The thermal energy. [real; energy]
            %   weights_xyz: The weights that define the observable, which is the sum of the beads'
            %     displacements times these. rigid_mode gives the usual ones. [real, n_beads x 3; any unit]
            %   omega: The angular frequencies. [real, n; 1/time]
            %
            % Results:
            %   psd: The one-sided spectral density per hertz, whose integral over the frequency in hertz is
            %     the observable's variance. At omega = 0 it is the limit, which is infinite if nothing holds
            %     the observable. [real, n; observable^2 time]
            [psd_] = oscistokes_mex('thermal_spectrum', oscistokes.Handle.of(self), kT, weights_xyz, ...
                omega);
            result = psd_;
            oscistokes.Handle.issue_warnings();
        end

        function result = susceptibility(self, weights_xyz, omega)
            % Computes how an observable responds to the force that is conjugate to it. The wall is at rest,
            % and external forces are left out.
            %
            % Inputs:
            %   weights_xyz: The weights that define the observable, which is the sum of the beads'
            %     displacements times these. rigid_mode gives the usual ones. [real, n_beads x 3; any unit]
            %   omega: The angular frequencies. [real, n; 1/time]
            %
            % Results:
            %   chi: The observable's displacement per unit force. [complex, n; observable^2/energy]
            %   solves: The number of frequencies that were solved and not interpolated. [integer]
            [chi_, solves_] = oscistokes_mex('susceptibility', oscistokes.Handle.of(self), weights_xyz, ...
                omega);
            result.chi = chi_;
            result.solves = solves_;
            oscistokes.Handle.issue_warnings();
        end

        function result = body_spectrum(self, kT, weights, omega)
            % Computes the thermal spectrum of an observable of the bodies' translation and rotation. The wall
            % is at rest, and external forces are left out.
            %
            % Inputs:
            %   kT: The thermal energy. [real; energy]
            %   weights: The weights that define the observable: for each body, those of its centre's
            %     displacement along x, y and z, and then those of its rotation about them. [real, n_bodies x
            %     6; any unit]
            %   omega: The angular frequencies. [real, n; 1/time]
            %
            % Results:
            %   psd: The one-sided spectral density per hertz, as thermal_spectrum gives it. [real, n;
            %     observable^2 time]
            [psd_] = oscistokes_mex('body_spectrum', oscistokes.Handle.of(self), kT, weights, omega);
            result = psd_;
            oscistokes.Handle.issue_warnings();
        end

        function result = body_susceptibility(self, weights, omega)
            % Computes how an observable of the bodies responds to the force that is conjugate to it. The wall
            % is at rest, and external forces are left out.
            %
            % Inputs:
            %   weights: The weights that define the observable: for each body, those of its centre's
            %     displacement along x, y and z, and then those of its rotation about them. [real, n_bodies x
            %     6; any unit]
            %   omega: The angular frequencies. [real, n; 1/time]
            %
            % Results:
            %   chi: The observable's displacement per unit force. [complex, n; observable^2/energy]
            %   solves: The number of frequencies that were solved and not interpolated. [integer]
            [chi_, solves_] = oscistokes_mex('body_susceptibility', oscistokes.Handle.of(self), weights, ...
                omega);
            result.chi = chi_;
            result.solves = solves_;
            oscistokes.Handle.issue_warnings();
        end

        function result = shape_spectrum(self, kT, body, degree, order, omega)
            % Computes the thermal spectrum of one shape mode of a soft sphere: the amplitude u of one real
            % orthonormal harmonic Y in its radius R + u Y. The wall is at rest, and external forces are left
            % out.
            %
            % Inputs:
            %   kT: The thermal energy. [real; energy]
            %   body: The index of the body, which must be a soft exact sphere. [index]
            %   degree: The degree l of the harmonic, from 2 to 20. [integer]
            %   order: The order m of the harmonic about the z axis, from -l to l. It goes as cos(m phi)
            %     unless m is negative, and then as sin(-m phi). [integer]
            %   omega: The angular frequencies. [real, n; 1/time]
            %
            % Results:
            %   psd: The one-sided spectral density per hertz, as thermal_spectrum gives it. [real, n;
            %     observable^2 time]
            [psd_] = oscistokes_mex('shape_spectrum', oscistokes.Handle.of(self), kT, body, degree, ...
                order, omega);
            result = psd_;
            oscistokes.Handle.issue_warnings();
        end

        function result = shape_susceptibility(self, body, degree, order, omega)
            % Computes how one shape mode of a soft sphere, as shape_spectrum defines it, responds to the
            % force that is conjugate to it. The wall is at rest, and external forces are left out.
            %
            % Inputs:
            %   body: The index of the body, which must be a soft exact sphere. [index]
            %   degree: The degree l of the harmonic, from 2 to 20. [integer]
            %   order: The order m of the harmonic about the z axis, from -l to l. It goes as cos(m phi)
            %     unless m is negative, and then as sin(-m phi). [integer]
            %   omega: The angular frequencies. [real, n; 1/time]
            %
            % Results:
            %   chi: The observable's displacement per unit force. [complex, n; observable^2/energy]
            %   solves: The number of frequencies that were solved and not interpolated. [integer]
            [chi_, solves_] = oscistokes_mex('shape_susceptibility', oscistokes.Handle.of(self), body, ...
                degree, order, omega);
            result.chi = chi_;
            result.solves = solves_;
            oscistokes.Handle.issue_warnings();
        end

        function result = rigid_mode(self, beads, mode)
            % Gives the weights of an observable for thermal_spectrum: the mean displacement of some beads, or
            % their mean rotation about an axis through their mean position.
            %
            % Inputs:
            %   beads: The chosen beads. A boolean mask may stand for the indices. [index, n]
            %   mode: The motion: 0, 1 or 2 is the displacement along x, y or z, and 3, 4 or 5 is the rotation
            %     about that axis. [integer]
            %
            % Results:
            %   weights_xyz: The weights of all beads, which are zero for those not chosen. [real, n_beads x
            %     3; dimensionless, or 1/length for a rotation]
            if islogical(beads)
                beads = oscistokes.Handle.selected('beads', beads, ...
                self.count(oscistokes.Constants.COUNT_BEADS));
            end
            n_beads = self.count(oscistokes.Constants.COUNT_BEADS);
            [weights_xyz_] = oscistokes_mex('rigid_mode', oscistokes.Handle.of(self), beads, mode, ...
                n_beads);
            result = weights_xyz_;
            oscistokes.Handle.issue_warnings();
        end

        function result = ensemble_load(self, ensemble, omega)
            % Averages the load over an ensemble. The standard errors take frames as independent. They are
            % infinite for a single frame, and 0 for a tether ensemble.
            %
            % Inputs:
            %   ensemble: The ensemble.
            %   omega: The angular frequency. [real; 1/time]
            %
            % Results:
            %   load: The mean load. [complex; mass/time]
            %   standard_error: The standard errors of its real and imaginary parts. [real, 2; mass/time]
            [load_, standard_error_] = oscistokes_mex('ensemble_load', oscistokes.Handle.of(self), ...
                oscistokes.Handle.of(ensemble), omega);
            result.load = load_;
            result.standard_error = standard_error_;
            oscistokes.Handle.issue_warnings();
        end

        function result = ensemble_sweep(self, ensemble, f0, overtones, varargin)
            % Averages the QCM-D shifts over an ensemble. The standard errors are as in ensemble_load.
            %
            % Inputs:
            %   ensemble: The ensemble.
            %   f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
            %   overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
            %   z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is
            %     Constants.QUARTZ_IMPEDANCE. The default is Constants.QUARTZ_IMPEDANCE. [real; mass/(length^2
            %     time)]
            %
            % Results:
            %   df_per_n: The means of Delta f/n. [real, n; 1/time]
            %   dd: The means of Delta D, as pure numbers and not in units of 1e-6. [real, n; dimensionless]
            %   df_per_n_error: The standard errors of Delta f/n. [real, n; 1/time]
            %   dd_error: The standard errors of Delta D. [real, n; dimensionless]
            %
            % These inputs are optional, and given by name: z_q.
            [z_q] = oscistokes.Handle.options(varargin, 'z_q', oscistokes.Constants.QUARTZ_IMPEDANCE);
            [df_per_n_, dd_, df_per_n_error_, dd_error_] = oscistokes_mex('ensemble_sweep', ...
                oscistokes.Handle.of(self), oscistokes.Handle.of(ensemble), f0, z_q, overtones);
            result.df_per_n = df_per_n_;
            result.dd = dd_;
            result.df_per_n_error = df_per_n_error_;
            result.dd_error = dd_error_;
            oscistokes.Handle.issue_warnings();
        end

        function result = ensemble_map(self, ensemble, omega, stiffness, friction)
            % Averages the load over a tether ensemble, for every combination of the linker's stiffness and
            % friction. The whole map costs two solves for each member.
            %
            % Inputs:
            %   ensemble: The ensemble, which must be one of tethers.
            %   omega: The angular frequency. [real; 1/time]
            %   stiffness: The linker's stiffnesses to try. [real, n_stiffness; force/length]
            %   friction: The linker's frictions to try. [real, n_friction; mass/time]
            %
            % Results:
            %   loads: The mean load for each combination. [complex, n_stiffness x n_friction; mass/time]
            [loads_] = oscistokes_mex('ensemble_map', oscistokes.Handle.of(self), ...
                oscistokes.Handle.of(ensemble), omega, stiffness, friction);
            result = loads_;
            oscistokes.Handle.issue_warnings();
        end

        function result = byte_count(self)
            % Counts the bytes that to_bytes writes.
            %
            % Results:
            %   byte_count: The number of bytes. [integer]
            [byte_count_] = oscistokes_mex('domain_byte_count', oscistokes.Handle.of(self));
            result = byte_count_;
            oscistokes.Handle.issue_warnings();
        end

        function result = to_bytes(self)
            % Saves a domain whole and exactly, with its settings. Only its device and its callbacks are left
            % out.
            %
            % Results:
            %   saved: The bytes, which any machine and every later release can read. [byte, n]
            n = self.byte_count();
            [saved_] = oscistokes_mex('domain_to_bytes', oscistokes.Handle.of(self), n);
            result = saved_;
            oscistokes.Handle.issue_warnings();
        end
    end

    methods (Hidden)
        function saved = saveobj(self)
            saved = struct('bytes', self.to_bytes());
        end
    end

    methods (Static, Hidden)
        function self = loadobj(saved)
            self = oscistokes.domain_from_bytes(saved.bytes);
        end
    end
end
