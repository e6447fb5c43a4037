classdef Domain < oscistokes.Watched
    % A liquid, its boundary, a structure and the settings for solving them.
    % Generated from include/oscistokes.h by `make bindings`.

    methods
        function self = Domain(boundary, lx, ly, viscosity, density)
            % Creates an empty domain. `boundary` is an Constants.BOUNDARY_ constant; lx = ly = INFINITY is a
            % plane with no periodic images.
            if nargin == 1 && isa(boundary, 'uint64')
                self.id = boundary;
                return
            end
            [out_] = oscistokes_mex('domain_create', boundary, lx, ly, viscosity, density);
            self.id = out_;
            oscistokes.Handle.issue_warnings();
        end

        function result = copy(self)
            % Creates an independent copy, with the same settings and callbacks.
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
            % How many there are of `what`, an Constants.COUNT_ constant.
            [count_] = oscistokes_mex('domain_count', oscistokes.Handle.of(self), what);
            result = count_;
            oscistokes.Handle.issue_warnings();
        end

        function result = get_cell(self)
            % The boundary and the sides of the box.
            [boundary_, lx_, ly_] = oscistokes_mex('get_cell', oscistokes.Handle.of(self));
            result.boundary = boundary_;
            result.lx = lx_;
            result.ly = ly_;
            oscistokes.Handle.issue_warnings();
        end

        function set_fluid(self, viscosity, density)
            % Replaces the liquid by a Newtonian one. Shapes keep their density, so their excess masses follow
            % the liquid's. Excess masses that were given as such stay.
            oscistokes_mex('set_fluid', oscistokes.Handle.of(self), viscosity, density);
            oscistokes.Handle.issue_warnings();
        end

        function set_wall_velocity(self, velocity)
            % Sets the wall's velocity along x and y: complex[2], at first (1, 0). Zero holds the wall still.
            oscistokes_mex('set_wall_velocity', oscistokes.Handle.of(self), velocity);
            oscistokes.Handle.issue_warnings();
        end

        function set_number_density(self, number_density)
            % Sets the copies of the structure per unit area of an unbounded plane, which turns a load into an
            % impedance in the dilute limit.
            oscistokes_mex('set_number_density', oscistokes.Handle.of(self), number_density);
            oscistokes.Handle.issue_warnings();
        end

        function set_box(self, lx, ly)
            % Changes the sides of the box, which is a rectangle along x and y; lx = ly = INFINITY removes the
            % images. Nothing is rescaled: beads and anchors stay, and bonds keep their rest lengths. A body
            % that was wrapped across the old box's edge is first made whole.
            oscistokes_mex('set_box', oscistokes.Handle.of(self), lx, ly);
            oscistokes.Handle.issue_warnings();
        end

        function set_unwrapped(self, unwrapped)
            % Unless `unwrapped` is 0, coordinates are taken as they are: bonds, bodies, networks and modes
            % guess no periodic image, and may be of any length. With 0, as at first, they may be wrapped into
            % the box. It also holds for what was added before, and a relaxed bond stays relaxed.
            oscistokes_mex('set_unwrapped', oscistokes.Handle.of(self), unwrapped);
            oscistokes.Handle.issue_warnings();
        end

        function set_complex_viscosity(self, viscosity)
            % Replaces the liquid's viscosity by the complex eta' + i eta'' = (G'' + i G')/omega, at every
            % frequency. The loss tangent eta'/eta'' must be at least 0.1. Such a constant is not causal, so
            % it suits one frequency and not a spectrum.
            oscistokes_mex('set_complex_viscosity', oscistokes.Handle.of(self), viscosity);
            oscistokes.Handle.issue_warnings();
        end

        function set_maxwell_viscosity(self, solvent_viscosity, viscosities, relaxation_times)
            % Lets the viscosity be solvent_viscosity plus the sum of viscosities[n]/(1 - i omega
            % relaxation_times[n]). One term is Jeffreys' liquid, or with no solvent Maxwell's. A frequency at
            % which the loss tangent is below 0.1 is refused.
            oscistokes_mex('set_maxwell_viscosity', oscistokes.Handle.of(self), solvent_viscosity, ...
                viscosities, relaxation_times);
            oscistokes.Handle.issue_warnings();
        end

        function set_power_law_viscosity(self, solvent_viscosity, viscosity, reference_omega, exponent)
            % Lets the viscosity be solvent_viscosity + viscosity (-i omega/reference_omega)^(exponent - 1),
            % so that both moduli grow as omega^exponent. The exponent is above 0, and at most the Newtonian
            % liquid's 1.
            oscistokes_mex('set_power_law_viscosity', oscistokes.Handle.of(self), solvent_viscosity, ...
                viscosity, reference_omega, exponent);
            oscistokes.Handle.issue_warnings();
        end

        function set_viscosity_table(self, omega, viscosities)
            % Lets the viscosity follow a table: viscosities complex[n] at the angular frequencies omega[n],
            % in any order. Between them its logarithm is linear in that of omega. Beyond them the nearest
            % holds, with a warning.
            oscistokes_mex('set_viscosity_table', oscistokes.Handle.of(self), omega, viscosities);
            oscistokes.Handle.issue_warnings();
        end

        function result = get_fluid(self, omega)
            % The viscosity that a solve at omega uses, one complex number, and the liquid's density.
            [viscosity_, density_] = oscistokes_mex('get_fluid', oscistokes.Handle.of(self), omega);
            result.viscosity = viscosity_;
            result.density = density_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_beads(self, xyz, radius, varargin)
            % Adds n beads: xyz real[n][3], hydrodynamic radius real[n], and excess_mass real[n] or [] for
            % zeros. Positions outside a periodic box are folded in. `first` gets the first new index. By
            % name: excess_mass.
            [excess_mass] = oscistokes.Handle.options(varargin, 'excess_mass', []);
            [first_] = oscistokes_mex('add_beads', oscistokes.Handle.of(self), xyz, radius, excess_mass);
            result = first_;
            oscistokes.Handle.issue_warnings();
        end

        function result = get_beads(self, first, n)
            % Reads n beads from `first` on, as they were given.
            [xyz_, radius_, excess_mass_] = oscistokes_mex('get_beads', oscistokes.Handle.of(self), ...
                first, n);
            result.xyz = xyz_;
            result.radius = radius_;
            result.excess_mass = excess_mass_;
            oscistokes.Handle.issue_warnings();
        end

        function set_positions(self, first, xyz)
            % Moves n beads from `first` on: xyz real[n][3]. Bonds keep their rest lengths; see relax_bonds.
            oscistokes_mex('set_positions', oscistokes.Handle.of(self), first, xyz);
            oscistokes.Handle.issue_warnings();
        end

        function set_excess_masses(self, first, excess_mass)
            % Sets the excess masses of n beads from `first` on: real[n].
            oscistokes_mex('set_excess_masses', oscistokes.Handle.of(self), first, excess_mass);
            oscistokes.Handle.issue_warnings();
        end

        function set_forces(self, first, forces)
            % Sets the external oscillating forces on n beads from `first` on: complex[n][3].
            oscistokes_mex('set_forces', oscistokes.Handle.of(self), first, forces);
            oscistokes.Handle.issue_warnings();
        end

        function set_kernel(self, kernel)
            % Chooses the kernel of all beads, an Constants.KERNEL_ constant. A Peskin grid must fit the box,
            % so the radius is rounded: grid tells to what.
            oscistokes_mex('set_kernel', oscistokes.Handle.of(self), kernel);
            oscistokes.Handle.issue_warnings();
        end

        function result = add_springs(self, pairs, stiffness, varargin)
            % Adds n springs between the beads pairs[n][2], by the nearest image. `friction` acts along the
            % spring and may be [] for zeros; `rest_length` may be [] for the present lengths. By name:
            % friction, rest_length.
            [friction, rest_length] = oscistokes.Handle.options(varargin, 'friction', [], 'rest_length', ...
                []);
            [first_] = oscistokes_mex('add_springs', oscistokes.Handle.of(self), pairs, stiffness, ...
                friction, rest_length);
            result = first_;
            oscistokes.Handle.issue_warnings();
        end

        function set_springs(self, first, varargin)
            % Changes n springs from `first` on. Each array is real[n], or [] to keep that constant. By name:
            % stiffness, friction, transverse_friction, rest_length.
            [stiffness, friction, transverse_friction, rest_length] = oscistokes.Handle.options(varargin, ...
                'stiffness', [], 'friction', [], 'transverse_friction', [], 'rest_length', []);
            oscistokes_mex('set_springs', oscistokes.Handle.of(self), first, stiffness, friction, ...
                transverse_friction, rest_length);
            oscistokes.Handle.issue_warnings();
        end

        function result = get_spring_pairs(self, first, n)
            % Reads the beads of n springs from `first` on: pairs[n][2].
            [pairs_] = oscistokes_mex('get_spring_pairs', oscistokes.Handle.of(self), first, n);
            result = pairs_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_linkers(self, beads, anchor_xy, stiffness, varargin)
            % Adds n linkers from beads[n] to the points anchor_xy[n][2] of the wall. The constants are as in
            % add_springs. By name: friction, rest_length.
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
            % Changes n linkers from `first` on. Any array may be [] to keep what it stands for. By name:
            % anchor_xy, stiffness, friction, transverse_friction, rest_length.
            [anchor_xy, stiffness, friction, transverse_friction, ...
                rest_length] = oscistokes.Handle.options(varargin, 'anchor_xy', [], 'stiffness', [], ...
                'friction', [], 'transverse_friction', [], 'rest_length', []);
            oscistokes_mex('set_linkers', oscistokes.Handle.of(self), first, anchor_xy, stiffness, ...
                friction, transverse_friction, rest_length);
            oscistokes.Handle.issue_warnings();
        end

        function result = get_linker_ends(self, first, n)
            % Reads the ends of n linkers from `first` on: xyz real[n][3] on the structure, and anchor_xy
            % real[n][2] on the wall.
            [xyz_, anchor_xy_] = oscistokes_mex('get_linker_ends', oscistokes.Handle.of(self), first, n);
            result.xyz = xyz_;
            result.anchor_xy = anchor_xy_;
            oscistokes.Handle.issue_warnings();
        end

        function result = get_spring_vectors(self, first, n)
            % Reads the vectors[n][3] from the second bead to the first of n springs from `first` on, by the
            % periodic images that they join.
            [vectors_] = oscistokes_mex('get_spring_vectors', oscistokes.Handle.of(self), first, n);
            result = vectors_;
            oscistokes.Handle.issue_warnings();
        end

        function result = get_linker_vectors(self, first, n)
            % Reads the vectors[n][3] from the anchor to the structure of n linkers from `first` on, by the
            % periodic images that they join.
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
            % Adds n harmonic traps, fixed in the laboratory, on beads[n]: stiffness_xyz real[n][3].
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
            % Changes n traps from `first` on. A trap that is a cantilever may have its own friction against
            % the laboratory and its own effective mass. Each array is real[n][3], or [] to keep what it
            % stands for. By name: stiffness_xyz, friction_xyz, mass_xyz.
            [stiffness_xyz, friction_xyz, mass_xyz] = oscistokes.Handle.options(varargin, ...
                'stiffness_xyz', [], 'friction_xyz', [], 'mass_xyz', []);
            if isscalar(stiffness_xyz)
                stiffness_xyz = repmat(stiffness_xyz, 1, 3);
            end
            if isscalar(friction_xyz)
                friction_xyz = repmat(friction_xyz, 1, 3);
            end
            if isscalar(mass_xyz)
                mass_xyz = repmat(mass_xyz, 1, 3);
            end
            oscistokes_mex('set_traps', oscistokes.Handle.of(self), first, stiffness_xyz, friction_xyz, ...
                mass_xyz);
            oscistokes.Handle.issue_warnings();
        end

        function result = add_blocks(self, pairs, varargin)
            % Adds n blocks B = iK/omega + X/(1 - i omega tau) between the beads pairs[n][2]; a second bead of
            % 0 is the wall. B pulls bead i with -B(u_i - u_j), and bead j with its transpose, so a Hessian's
            % block H_ij enters as K = -H_ij. `stiffness` K and `friction` X are complex[n][3][3], and
            % `relaxation_time` tau is real[n]; each may be [] for zeros. By name: stiffness, friction,
            % relaxation_time.
            [stiffness, friction, relaxation_time] = oscistokes.Handle.options(varargin, 'stiffness', [], ...
                'friction', [], 'relaxation_time', []);
            [first_] = oscistokes_mex('add_blocks', oscistokes.Handle.of(self), pairs, stiffness, ...
                friction, relaxation_time);
            result = first_;
            oscistokes.Handle.issue_warnings();
        end

        function set_blocks(self, first, varargin)
            % Changes n blocks from `first` on. Any array may be [] to keep what it stands for. By name:
            % stiffness, friction, relaxation_time.
            [stiffness, friction, relaxation_time] = oscistokes.Handle.options(varargin, 'stiffness', [], ...
                'friction', [], 'relaxation_time', []);
            oscistokes_mex('set_blocks', oscistokes.Handle.of(self), first, stiffness, friction, ...
                relaxation_time);
            oscistokes.Handle.issue_warnings();
        end

        function result = add_rigid_body(self, beads, varargin)
            % Makes beads[n] move as one body. `motion` is an Constants.MOTION_ constant; `body` gets its
            % index. By name: motion.
            [motion] = oscistokes.Handle.options(varargin, 'motion', oscistokes.Constants.MOTION_FREE);
            if islogical(beads)
                beads = oscistokes.Handle.selected('beads', beads, ...
                self.count(oscistokes.Constants.COUNT_BEADS));
            end
            [body_] = oscistokes_mex('add_rigid_body', oscistokes.Handle.of(self), beads, motion);
            result = body_;
            oscistokes.Handle.issue_warnings();
        end

        function move_body(self, body, displacement)
            % Moves a whole body by displacement[3]. Its bonds keep their rest lengths.
            oscistokes_mex('move_body', oscistokes.Handle.of(self), body, displacement);
            oscistokes.Handle.issue_warnings();
        end

        function turn_body(self, body, rotation, varargin)
            % Turns a whole body about the direction of rotation[3], by its length in radians and the
            % right-hand rule, around pivot[3] or, if that is [], its centre. Its bonds keep their rest
            % lengths. By name: pivot.
            [pivot] = oscistokes.Handle.options(varargin, 'pivot', []);
            oscistokes_mex('turn_body', oscistokes.Handle.of(self), body, rotation, pivot);
            oscistokes.Handle.issue_warnings();
        end

        function result = get_body(self, body)
            % A body's number of beads, and their mean position real[3], to which its velocity and torque
            % refer.
            [n_beads_, centre_] = oscistokes_mex('get_body', oscistokes.Handle.of(self), body);
            result.n_beads = n_beads_;
            result.centre = centre_;
            oscistokes.Handle.issue_warnings();
        end

        function result = get_body_beads(self, body)
            % A body's beads[n_beads].
            n_beads = self.get_body(body);
            n_beads = n_beads.n_beads;
            [beads_] = oscistokes_mex('get_body_beads', oscistokes.Handle.of(self), body, n_beads);
            result = beads_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_body_linkers(self, bodies, xyz, anchor_xy, stiffness, varargin)
            % Adds n linkers that hold bodies[n] at the points xyz[n][3], which then move with them. They are
            % numbered with the other linkers, and the rest is as in add_linkers. By name: friction,
            % rest_length.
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
            % Joins free bodies[n] to the wall at the points under their centres. `stiffness` and `friction`
            % are real[n][4]: shear, normal, bending and twist. `friction` may be [] for zeros. By name:
            % friction.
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
            % Changes n contacts from `first` on. Either array may be [] to keep what it stands for. By name:
            % stiffness, friction.
            [stiffness, friction] = oscistokes.Handle.options(varargin, 'stiffness', [], 'friction', []);
            oscistokes_mex('set_contacts', oscistokes.Handle.of(self), first, stiffness, friction);
            oscistokes.Handle.issue_warnings();
        end

        function result = body_resistance(self, omega, body)
            % The induced force and torque per unit velocity and rotation of a body: complex[6][6],
            % translation first, about its centre, with the wall at rest and all other beads free of force.
            [resistance_] = oscistokes_mex('body_resistance', oscistokes.Handle.of(self), omega, body);
            result = resistance_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_sphere(self, centre, radius, density, level, varargin)
            % Adds a rigid sphere with the true radius, mass and moment of inertia. `level` runs from 1 to 10:
            % 13, 55, 147, 309, 561 ... beads, which get_body_beads lists. `motion` is an Constants.MOTION_
            % constant. By name: motion.
            [motion] = oscistokes.Handle.options(varargin, 'motion', oscistokes.Constants.MOTION_FREE);
            [body_] = oscistokes_mex('add_sphere', oscistokes.Handle.of(self), centre, radius, density, ...
                level, motion);
            result = body_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_icosphere(self, centre, radius, density, level, construction, varargin)
            % As add_sphere, by any Constants.CONSTRUCTION_ constant. By name: motion.
            [motion] = oscistokes.Handle.options(varargin, 'motion', oscistokes.Constants.MOTION_FREE);
            [body_] = oscistokes_mex('add_icosphere', oscistokes.Handle.of(self), centre, radius, ...
                density, level, construction, motion);
            result = body_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_truncated_sphere(self, centre, radius, density, level, varargin)
            % As add_sphere, for the part of the sphere above the wall: a hemisphere if the centre has z = 0.
            % By name: motion.
            [motion] = oscistokes.Handle.options(varargin, 'motion', oscistokes.Constants.MOTION_FREE);
            [body_] = oscistokes_mex('add_truncated_sphere', oscistokes.Handle.of(self), centre, radius, ...
                density, level, motion);
            result = body_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_ellipsoid(self, centre, semi_axes, density, level, varargin)
            % Adds a rigid ellipsoid with semi_axes[3] along the perpendicular directions axes[3][3], or along
            % x, y and z if that is []. Its beads are those of a sphere of this level and its smallest radius.
            % By name: axes, motion.
            [axes, motion] = oscistokes.Handle.options(varargin, 'axes', [], 'motion', ...
                oscistokes.Constants.MOTION_FREE);
            [body_] = oscistokes_mex('add_ellipsoid', oscistokes.Handle.of(self), centre, semi_axes, ...
                axes, density, level, motion);
            result = body_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_rod(self, start, finish, radius, density, level, varargin)
            % Adds a rigid cylinder from start[3] to finish[3], with a hemisphere added at each. Its beads are
            % those of a sphere of this level and radius. By name: motion.
            [motion] = oscistokes.Handle.options(varargin, 'motion', oscistokes.Constants.MOTION_FREE);
            [body_] = oscistokes_mex('add_rod', oscistokes.Handle.of(self), start, finish, radius, ...
                density, level, motion);
            result = body_;
            oscistokes.Handle.issue_warnings();
        end

        function result = add_elastic_sphere(self, centre, radius, density, level, construction, ...
            stiffness, varargin)
            % Adds a sphere whose beads are joined to their neighbours by relaxed springs. `members` gets the
            % first bead, the number of beads, the first spring and the number of springs. By name: friction.
            [friction] = oscistokes.Handle.options(varargin, 'friction', 0.0);
            [members_] = oscistokes_mex('add_elastic_sphere', oscistokes.Handle.of(self), centre, radius, ...
                density, level, construction, stiffness, friction);
            result.first_bead = members_(1) + 1;
            result.n_beads = members_(2);
            result.first_spring = members_(3) + 1;
            result.n_springs = members_(4);
            oscistokes.Handle.issue_warnings();
        end

        function result = add_chain(self, start, finish, n, radius, excess_mass, stiffness, varargin)
            % Adds n equal beads from start[3] to finish[3], each joined to the next by a relaxed spring.
            % `members` is as in add_elastic_sphere. By name: friction.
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
            % Joins every two of beads[n] that are within `cutoff` by a relaxed spring. `first` and `count`
            % get the first new spring and their number. By name: friction.
            [friction] = oscistokes.Handle.options(varargin, 'friction', 0.0);
            if islogical(beads)
                beads = oscistokes.Handle.selected('beads', beads, ...
                self.count(oscistokes.Constants.COUNT_BEADS));
            end
            [first_, n_springs_] = oscistokes_mex('add_network', oscistokes.Handle.of(self), beads, ...
                cutoff, stiffness, friction);
            result.first = first_;
            result.n_springs = n_springs_;
            oscistokes.Handle.issue_warnings();
        end

        function set_tolerance(self, tolerance)
            % Promises mobility entries within `tolerance` of the largest one, and loads within ten times it.
            % From 1e-2 to 1e-8; 1e-4 at first.
            oscistokes_mex('set_tolerance', oscistokes.Handle.of(self), tolerance);
            oscistokes.Handle.issue_warnings();
        end

        function set_engine(self, engine)
            % Chooses the engine, an Constants.ENGINE_ constant.
            oscistokes_mex('set_engine', oscistokes.Handle.of(self), engine);
            oscistokes.Handle.issue_warnings();
        end

        function set_device(self, device)
            % Chooses the device, an Constants.DEVICE_ constant. A GPU is first checked against the CPU; if it
            % cannot be used, the status is Constants.ERROR_DEVICE and the domain stays where it was.
            oscistokes_mex('set_device', oscistokes.Handle.of(self), device);
            oscistokes.Handle.issue_warnings();
        end

        function set_threads(self, threads)
            % Sets the most threads a call may use; 0, as at first, is all that the process may use. Results
            % are the same bits for any number.
            oscistokes_mex('set_threads', oscistokes.Handle.of(self), threads);
            oscistokes.Handle.issue_warnings();
        end

        function set_memory_limit(self, bytes)
            % Sets the most memory a call may use, in bytes; 0, as at first, is three quarters of what the
            % machine allows.
            oscistokes_mex('set_memory_limit', oscistokes.Handle.of(self), bytes);
            oscistokes.Handle.issue_warnings();
        end

        function result = get_memory_limit(self)
            % The memory limit in force, in bytes.
            [bytes_] = oscistokes_mex('get_memory_limit', oscistokes.Handle.of(self));
            result = bytes_;
            oscistokes.Handle.issue_warnings();
        end

        function set_method(self, method)
            % Chooses the iterative route's method, an Constants.METHOD_ constant.
            oscistokes_mex('set_method', oscistokes.Handle.of(self), method);
            oscistokes.Handle.issue_warnings();
        end

        function set_anderson(self, depth, relaxation, period)
            % Sets the Anderson scheme's history m (100 at first), its relaxation beta (0, as at first, picks
            % a stable one) and the iterations from one Anderson step to the next (2).
            oscistokes_mex('set_anderson', oscistokes.Handle.of(self), depth, relaxation, period);
            oscistokes.Handle.issue_warnings();
        end

        function set_product_limit(self, limit)
            % Sets the most mobility products that one iteration may use; 1000 at first.
            oscistokes_mex('set_product_limit', oscistokes.Handle.of(self), limit);
            oscistokes.Handle.issue_warnings();
        end

        function set_interpolation(self, interpolate)
            % With 0, spectra are solved at every frequency. Otherwise, as at first, long ones are
            % interpolated.
            oscistokes_mex('set_interpolation', oscistokes.Handle.of(self), interpolate);
            oscistokes.Handle.issue_warnings();
        end

        function set_cuda_device(self, device)
            % As set_device with Constants.DEVICE_CUDA, for any GPU and not just the first.
            oscistokes_mex('set_cuda_device', oscistokes.Handle.of(self), device);
            oscistokes.Handle.issue_warnings();
        end

        function result = estimate(self, omega, varargin)
            % What a solve by `route`, an Constants.ROUTE_ constant, would use: about its most memory in
            % bytes, its engine and its route. It answers past the memory limit too. By name: route.
            [route] = oscistokes.Handle.options(varargin, 'route', oscistokes.Constants.ROUTE_AUTO);
            [bytes_, chosen_engine_, chosen_route_] = oscistokes_mex('estimate', ...
                oscistokes.Handle.of(self), omega, route);
            result.bytes = bytes_;
            result.chosen_engine = chosen_engine_;
            result.chosen_route = chosen_route_;
            oscistokes.Handle.issue_warnings();
        end

        function result = grid(self, omega)
            % The grid that the tolerance asks for: its points shape[3], the heights slab[2] between which it
            % lies, the half-width `support` of the widest kernel, and the `radius` that a Peskin bead really
            % has on it (for Gaussian beads, the smallest radius).
            [shape_, slab_, support_, radius_] = oscistokes_mex('grid', oscistokes.Handle.of(self), ...
                omega);
            result.shape = shape_;
            result.slab = slab_;
            result.support = support_;
            result.radius = radius_;
            oscistokes.Handle.issue_warnings();
        end

        function result = solve(self, omega)
            % Solves at the angular frequency omega, by the route estimated to be faster.
            [solution_] = oscistokes_mex('solve', oscistokes.Handle.of(self), omega);
            result = oscistokes.Solution(solution_);
            oscistokes.Handle.issue_warnings();
        end

        function result = solve_mobility(self, omega)
            % Solves by forming the mobility matrix, which is kept while only bonds, masses and forces change.
            [solution_] = oscistokes_mex('solve_mobility', oscistokes.Handle.of(self), omega);
            result = oscistokes.Solution(solution_);
            oscistokes.Handle.issue_warnings();
        end

        function result = solve_iterative(self, omega)
            % Solves by iterating on mobility products; see set_method.
            [solution_] = oscistokes_mex('solve_iterative', oscistokes.Handle.of(self), omega);
            result = oscistokes.Solution(solution_);
            oscistokes.Handle.issue_warnings();
        end

        function result = last_residual(self)
            % The relative residual and the products of the domain's last solve that succeeded or gave
            % Constants.ERROR_NOT_CONVERGED, also within a sweep, an ensemble, a spectrum or a fit.
            [residual_, products_] = oscistokes_mex('last_residual', oscistokes.Handle.of(self));
            result.residual = residual_;
            result.products = products_;
            oscistokes.Handle.issue_warnings();
        end

        function result = mobility_apply(self, omega, forces)
            % The velocities that forces on the beads give, with the wall at rest; both are
            % complex[n_beads][3], and may be the same array. The set-up is kept while positions and omega
            % are.
            [velocities_] = oscistokes_mex('mobility_apply', oscistokes.Handle.of(self), omega, forces);
            result = velocities_;
            oscistokes.Handle.issue_warnings();
        end

        function result = mobility_matrix(self, omega)
            % The symmetric mobility matrix: complex[3 n_beads][3 n_beads].
            n_beads = self.count(oscistokes.Constants.COUNT_BEADS);
            [mobility_] = oscistokes_mex('mobility_matrix', oscistokes.Handle.of(self), omega, n_beads);
            result = mobility_;
            oscistokes.Handle.issue_warnings();
        end

        function result = qcm_sweep(self, f0, overtones, varargin)
            % Solves at overtones[n] of a resonator with fundamental frequency f0 and acoustic impedance z_q,
            % and gives its shifts from the bare liquid: Delta f, Delta f/n, Delta Gamma, Delta D (a pure
            % number) and the acoustic ratio -Delta D/(Delta f/n), which is 0 where Delta f is. Each is
            % real[n]. By name: z_q.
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
            % The one-sided thermal density per hertz, psd[n], at the angular frequencies omega[n], of the sum
            % of the beads' displacements times weights_xyz[n_beads][3]. Its integral over frequency in hertz
            % is that sum's variance. The wall is at rest, and external forces are left out. At omega = 0 it
            % is the limit, which is infinite if nothing holds the sum.
            [psd_] = oscistokes_mex('thermal_spectrum', oscistokes.Handle.of(self), kT, weights_xyz, ...
                omega);
            result = psd_;
            oscistokes.Handle.issue_warnings();
        end

        function result = susceptibility(self, weights_xyz, omega)
            % The same observable's displacement per unit force, chi complex[n]. `solves` gets the number of
            % frequencies that were solved and not interpolated.
            [chi_, solves_] = oscistokes_mex('susceptibility', oscistokes.Handle.of(self), weights_xyz, ...
                omega);
            result.chi = chi_;
            result.solves = solves_;
            oscistokes.Handle.issue_warnings();
        end

        function result = rigid_mode(self, beads, mode)
            % The weights_xyz[n_beads][3] of the mean displacement of beads[n] along x, y or z (mode 0 to 2),
            % or of their mean rotation about that axis through their mean position (3 to 5).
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
            % The mean load, one complex number, and the standard errors of its two parts, real[2]. They take
            % frames as independent, and are infinite for one frame and 0 for tethers.
            [load_, standard_error_] = oscistokes_mex('ensemble_load', oscistokes.Handle.of(self), ...
                oscistokes.Handle.of(ensemble), omega);
            result.load = load_;
            result.standard_error = standard_error_;
            oscistokes.Handle.issue_warnings();
        end

        function result = ensemble_sweep(self, ensemble, f0, overtones, varargin)
            % The mean Delta f/n and Delta D at overtones[n], and their standard errors. Each is real[n]. By
            % name: z_q.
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
            % A tether ensemble's mean load for every stiffness and friction of the linker: loads
            % complex[n_stiffness][n_friction]. The whole map costs two solves for each member.
            [loads_] = oscistokes_mex('ensemble_map', oscistokes.Handle.of(self), ...
                oscistokes.Handle.of(ensemble), omega, stiffness, friction);
            result = loads_;
            oscistokes.Handle.issue_warnings();
        end
    end
end
