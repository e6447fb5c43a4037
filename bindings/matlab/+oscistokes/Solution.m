classdef Solution < oscistokes.Handle
    % The response at one frequency. It outlives its domain, and many threads may read it at once.
    % Generated from include/oscistokes.h by `make bindings`.

    methods
        function self = Solution(id)
            self.id = id;
        end

        function result = impedance(self)
            % Gives the impedance, which is the stress on the wall per unit velocity, less the bare liquid's.
            % On an unbounded plane, call set_number_density before solving.
            %
            % Results:
            %   z: The impedance. [complex; mass/(length^2 time)]
            [z_] = oscistokes_mex('solution_impedance', oscistokes.Handle.of(self));
            result = z_;
            oscistokes.Handle.issue_warnings();
        end

        function result = impedance_parts(self)
            % Splits the impedance into its two parts.
            %
            % Results:
            %   contact: The part that bonds and touching beads hand to the wall directly. [complex;
            %     mass/(length^2 time)]
            %   hydrodynamic: The part that is the liquid's shear stress. [complex; mass/(length^2 time)]
            [contact_, hydrodynamic_] = oscistokes_mex('solution_impedance_parts', ...
                oscistokes.Handle.of(self));
            result.contact = contact_;
            result.hydrodynamic = hydrodynamic_;
            oscistokes.Handle.issue_warnings();
        end

        function result = bare_impedance(self)
            % Gives the impedance of the liquid alone, which is -eta alpha with alpha^2 = -i omega rho/eta.
            %
            % Results:
            %   z: The bare liquid's impedance. [complex; mass/(length^2 time)]
            [z_] = oscistokes_mex('solution_bare_impedance', oscistokes.Handle.of(self));
            result = z_;
            oscistokes.Handle.issue_warnings();
        end

        function result = load(self)
            % Gives the load, which is the impedance times the area. It is also defined on an unbounded plane.
            %
            % Results:
            %   load: The load. [complex; mass/time]
            [load_] = oscistokes_mex('solution_load', oscistokes.Handle.of(self));
            result = load_;
            oscistokes.Handle.issue_warnings();
        end

        function result = wall_force(self)
            % Gives the force on the wall, less the bare liquid's.
            %
            % Results:
            %   force: The force along x and y. [complex, 2; force]
            [force_] = oscistokes_mex('solution_wall_force', oscistokes.Handle.of(self));
            result = force_;
            oscistokes.Handle.issue_warnings();
        end

        function result = counts(self)
            % Counts the beads and bodies of a solution.
            %
            % Results:
            %   n_beads: The number of beads. [integer]
            %   n_bodies: The number of bodies. [integer]
            [n_beads_, n_bodies_] = oscistokes_mex('solution_counts', oscistokes.Handle.of(self));
            result.n_beads = n_beads_;
            result.n_bodies = n_bodies_;
            oscistokes.Handle.issue_warnings();
        end

        function result = velocities(self)
            % Gives the beads' velocities in the laboratory.
            %
            % Results:
            %   velocities: The velocities. [complex, n_beads x 3; length/time]
            n_beads = self.counts();
            n_beads = n_beads.n_beads;
            [velocities_] = oscistokes_mex('solution_velocities', oscistokes.Handle.of(self), n_beads);
            result = velocities_;
            oscistokes.Handle.issue_warnings();
        end

        function result = induced_forces(self)
            % Gives the forces that the beads exert on the liquid.
            %
            % Results:
            %   forces: The forces. [complex, n_beads x 3; force]
            n_beads = self.counts();
            n_beads = n_beads.n_beads;
            [forces_] = oscistokes_mex('solution_induced_forces', oscistokes.Handle.of(self), n_beads);
            result = forces_;
            oscistokes.Handle.issue_warnings();
        end

        function result = bodies(self)
            % Gives the motion of the rigid bodies, and what they exert on the liquid.
            %
            % Results:
            %   velocity: The velocities of the bodies' centres. [complex, n_bodies x 3; length/time]
            %   rotation: The bodies' angular velocities. [complex, n_bodies x 3; radians/time]
            %   force: The forces that the bodies exert on the liquid. [complex, n_bodies x 3; force]
            %   torque: The torques that the bodies exert on the liquid, about their centres. [complex,
            %     n_bodies x 3; force length]
            n_bodies = self.counts();
            n_bodies = n_bodies.n_bodies;
            [velocity_, rotation_, force_, torque_] = oscistokes_mex('solution_bodies', ...
                oscistokes.Handle.of(self), n_bodies);
            result.velocity = velocity_;
            result.rotation = rotation_;
            result.force = force_;
            result.torque = torque_;
            oscistokes.Handle.issue_warnings();
        end

        function result = products(self)
            % Counts the mobility products that the solve used. It used none if the matrix was kept from
            % before, or was assembled pair by pair and factored.
            %
            % Results:
            %   count: The number of products. [integer]
            [count_] = oscistokes_mex('solution_products', oscistokes.Handle.of(self));
            result = count_;
            oscistokes.Handle.issue_warnings();
        end

        function result = method(self)
            % Tells how a solution was found.
            %
            % Results:
            %   engine: The engine that was used, as one of the Constants.ENGINE_ constants. [integer]
            %   route: The route that was taken, as one of the Constants.ROUTE_ constants. [integer]
            %   residual: The relative preconditioned residual, which is 0 on the mobility route. [real;
            %     dimensionless]
            [engine_, route_, residual_] = oscistokes_mex('solution_method', oscistokes.Handle.of(self));
            result.engine = engine_;
            result.route = route_;
            result.residual = residual_;
            oscistokes.Handle.issue_warnings();
        end

        function result = device(self)
            % Tells where a solution's mobility was computed.
            %
            % Results:
            %   device: The device, as one of the Constants.DEVICE_ constants. [integer]
            [device_] = oscistokes_mex('solution_device', oscistokes.Handle.of(self));
            result = device_;
            oscistokes.Handle.issue_warnings();
        end

        function result = unresolved(self)
            % Tells what the beads are too coarse for, as a model of solid bodies. The tolerance still holds
            % for the beads themselves. The warnings of the solve say the same and more.
            %
            % Results:
            %   flags: The sum of the Constants.UNRESOLVED_ flags that apply. [integer]
            [flags_] = oscistokes_mex('solution_unresolved', oscistokes.Handle.of(self));
            result = flags_;
            oscistokes.Handle.issue_warnings();
        end

        function result = flow(self, xyz, varargin)
            % Computes the flow at any points of the liquid. Points of equal height share most of the work.
            % Inside an exact sphere, the total velocity is that of the sphere's own matter, and the pressure
            % is given as 0.
            %
            % Inputs:
            %   xyz: The points. [real, n x 3; length]
            %   total: Whether the wall's shear wave is added to the structure's own flow. The default is
            %     true. [boolean]
            %
            % Results:
            %   velocity: The liquid's velocity at each point. [complex, n x 3; length/time]
            %   pressure: The pressure at each point. [complex, n; force/length^2]
            %
            % These inputs are optional, and given by name: total.
            [total] = oscistokes.Handle.options(varargin, 'total', true);
            [velocity_, pressure_] = oscistokes_mex('solution_flow', oscistokes.Handle.of(self), xyz, ...
                total);
            result.velocity = velocity_;
            result.pressure = pressure_;
            oscistokes.Handle.issue_warnings();
        end

        function result = sphere_degrees(self, body)
            % Tells which degrees of surface harmonics the solver chose for an exact sphere.
            %
            % Inputs:
            %   body: The index of the body, which must be an exact sphere. [index]
            %
            % Results:
            %   highest: The highest degree of all, which the wall and any patches call for. [integer]
            %   coupled: The highest degree at which it is coupled to its neighbours. [integer]
            [highest_, coupled_] = oscistokes_mex('solution_sphere_degrees', oscistokes.Handle.of(self), ...
                body);
            result.highest = highest_;
            result.coupled = coupled_;
            oscistokes.Handle.issue_warnings();
        end

        function result = surface_velocities(self, body, directions)
            % Gives the velocity of an exact sphere's surface in the laboratory. Its displacement, and so a
            % soft sphere's deformation, is i/omega times that.
            %
            % Inputs:
            %   body: The index of the body, which must be an exact sphere. [index]
            %   directions: From the centre towards each point of the surface. [real, n x 3; any unit]
            %
            % Results:
            %   velocities: The velocity at each point. [complex, n x 3; length/time]
            [velocities_] = oscistokes_mex('solution_surface_velocities', oscistokes.Handle.of(self), ...
                body, directions);
            result = velocities_;
            oscistokes.Handle.issue_warnings();
        end

        function result = gradient_counts(self)
            % Counts the parts for which a solution has gradients. It fails if the solution has no gradients.
            %
            % Results:
            %   n_springs: The number of springs. [integer]
            %   n_linkers: The number of linkers. [integer]
            %   n_contacts: The number of contacts. [integer]
            [n_springs_, n_linkers_, n_contacts_] = oscistokes_mex('solution_gradient_counts', ...
                oscistokes.Handle.of(self));
            result.n_springs = n_springs_;
            result.n_linkers = n_linkers_;
            result.n_contacts = n_contacts_;
            oscistokes.Handle.issue_warnings();
        end

        function result = spring_gradient(self)
            % Gives the load's derivatives by each spring's stiffness and friction. Gradients need omega > 0,
            % a wall that moves along a line, and no external forces.
            %
            % Results:
            %   d_stiffness: The derivatives by each stiffness. [complex, n_springs; time]
            %   d_friction: The derivatives by each friction along the bond. [complex, n_springs;
            %     dimensionless]
            n_springs = self.gradient_counts();
            n_springs = n_springs.n_springs;
            [d_stiffness_, d_friction_] = oscistokes_mex('solution_spring_gradient', ...
                oscistokes.Handle.of(self), n_springs);
            result.d_stiffness = d_stiffness_;
            result.d_friction = d_friction_;
            oscistokes.Handle.issue_warnings();
        end

        function result = spring_transverse_gradient(self)
            % Gives the load's derivatives by each spring's transverse friction and rest length. Gradients
            % need omega > 0, a wall that moves along a line, and no external forces.
            %
            % Results:
            %   d_transverse_friction: The derivatives by each friction across the bond. [complex, n_springs;
            %     dimensionless]
            %   d_rest_length: The derivatives by each rest length. [complex, n_springs; mass/(length time)]
            n_springs = self.gradient_counts();
            n_springs = n_springs.n_springs;
            [d_transverse_friction_, ...
                d_rest_length_] = oscistokes_mex('solution_spring_transverse_gradient', ...
                oscistokes.Handle.of(self), n_springs);
            result.d_transverse_friction = d_transverse_friction_;
            result.d_rest_length = d_rest_length_;
            oscistokes.Handle.issue_warnings();
        end

        function result = linker_gradient(self)
            % Gives the load's derivatives by each linker's stiffness and friction. Gradients need omega > 0,
            % a wall that moves along a line, and no external forces.
            %
            % Results:
            %   d_stiffness: The derivatives by each stiffness. [complex, n_linkers; time]
            %   d_friction: The derivatives by each friction along the bond. [complex, n_linkers;
            %     dimensionless]
            n_linkers = self.gradient_counts();
            n_linkers = n_linkers.n_linkers;
            [d_stiffness_, d_friction_] = oscistokes_mex('solution_linker_gradient', ...
                oscistokes.Handle.of(self), n_linkers);
            result.d_stiffness = d_stiffness_;
            result.d_friction = d_friction_;
            oscistokes.Handle.issue_warnings();
        end

        function result = linker_transverse_gradient(self)
            % Gives the load's derivatives by each linker's transverse friction and rest length. Gradients
            % need omega > 0, a wall that moves along a line, and no external forces.
            %
            % Results:
            %   d_transverse_friction: The derivatives by each friction across the bond. [complex, n_linkers;
            %     dimensionless]
            %   d_rest_length: The derivatives by each rest length. [complex, n_linkers; mass/(length time)]
            n_linkers = self.gradient_counts();
            n_linkers = n_linkers.n_linkers;
            [d_transverse_friction_, ...
                d_rest_length_] = oscistokes_mex('solution_linker_transverse_gradient', ...
                oscistokes.Handle.of(self), n_linkers);
            result.d_transverse_friction = d_transverse_friction_;
            result.d_rest_length = d_rest_length_;
            oscistokes.Handle.issue_warnings();
        end

        function result = contact_gradient(self)
            % Gives the load's derivatives by each contact's constants. Gradients need omega > 0, a wall that
            % moves along a line, and no external forces.
            %
            % Results:
            %   d_stiffness: The derivatives by the shear, normal, bending and twist stiffnesses. [complex,
            %     n_contacts x 4; time, over length^2 for the last two]
            %   d_friction: The derivatives by the frictions, in the same order. [complex, n_contacts x 4;
            %     dimensionless, over length^2 for the last two]
            n_contacts = self.gradient_counts();
            n_contacts = n_contacts.n_contacts;
            [d_stiffness_, d_friction_] = oscistokes_mex('solution_contact_gradient', ...
                oscistokes.Handle.of(self), n_contacts);
            result.d_stiffness = d_stiffness_;
            result.d_friction = d_friction_;
            oscistokes.Handle.issue_warnings();
        end

        function result = mass_gradient(self)
            % Gives the load's derivatives by each bead's excess mass. Gradients need omega > 0, a wall that
            % moves along a line, and no external forces.
            %
            % Results:
            %   d_mass: The derivatives. [complex, n_beads; 1/time]
            n_beads = self.counts();
            n_beads = n_beads.n_beads;
            [d_mass_] = oscistokes_mex('solution_mass_gradient', oscistokes.Handle.of(self), n_beads);
            result = d_mass_;
            oscistokes.Handle.issue_warnings();
        end

        function result = body_spring_gradient(self, first, n)
            % Gives the load's derivatives by the constants of consecutive body springs.
            %
            % Inputs:
            %   first: The index of the first body spring. [index]
            %   n: The number of body springs. [integer]
            %
            % Results:
            %   d_stiffness: The derivatives by the stiffness. [complex, n; time]
            %   d_friction: The derivatives by the friction along the spring. [complex, n; dimensionless]
            %   d_transverse_friction: The derivatives by the friction across the spring. [complex, n;
            %     dimensionless]
            %   d_rest_length: The derivatives by the rest length. [complex, n; mass/(length time)]
            [d_stiffness_, d_friction_, d_transverse_friction_, ...
                d_rest_length_] = oscistokes_mex('solution_body_spring_gradient', ...
                oscistokes.Handle.of(self), first, n);
            result.d_stiffness = d_stiffness_;
            result.d_friction = d_friction_;
            result.d_transverse_friction = d_transverse_friction_;
            result.d_rest_length = d_rest_length_;
            oscistokes.Handle.issue_warnings();
        end

        function result = sphere_gradient(self, body)
            % Gives the load's derivatives by an exact sphere's constants. All but the first are zero for a
            % rigid sphere.
            %
            % Inputs:
            %   body: The index of the body, which must be an exact sphere. [index]
            %
            % Results:
            %   d_density: By the density. [complex; length^3/time]
            %   d_shear_modulus: By the interior's shear modulus. [complex; length time]
            %   d_viscosity: By the interior's viscosity. [complex; length]
            %   d_membrane_moduli: By the membrane's shear, area and bending moduli. [complex, 3; time, over
            %     length^2 for the last]
            %   d_membrane_viscosities: By the membrane's three viscosities. [complex, 3; dimensionless, over
            %     length^2 for the last]
            %   d_mass_per_area: By the membrane's mass per area. [complex; length^2/time]
            [d_density_, d_shear_modulus_, d_viscosity_, d_membrane_moduli_, d_membrane_viscosities_, ...
                d_mass_per_area_] = oscistokes_mex('solution_sphere_gradient', ...
                oscistokes.Handle.of(self), body);
            result.d_density = d_density_;
            result.d_shear_modulus = d_shear_modulus_;
            result.d_viscosity = d_viscosity_;
            result.d_membrane_moduli = d_membrane_moduli_;
            result.d_membrane_viscosities = d_membrane_viscosities_;
            result.d_mass_per_area = d_mass_per_area_;
            oscistokes.Handle.issue_warnings();
        end

        function result = tension_gradient(self, body)
            % Gives the load's derivative by an exact sphere's tension. It is zero for a rigid sphere.
            %
            % Inputs:
            %   body: The index of the body, which must be an exact sphere. [index]
            %
            % Results:
            %   d_tension: The derivative. [complex; time]
            [d_tension_] = oscistokes_mex('solution_tension_gradient', oscistokes.Handle.of(self), body);
            result = d_tension_;
            oscistokes.Handle.issue_warnings();
        end

        function result = byte_count(self)
            % Counts the bytes that to_bytes writes.
            %
            % Results:
            %   byte_count: The number of bytes. [integer]
            [byte_count_] = oscistokes_mex('solution_byte_count', oscistokes.Handle.of(self));
            result = byte_count_;
            oscistokes.Handle.issue_warnings();
        end

        function result = to_bytes(self)
            % Saves a solution whole and exactly.
            %
            % Results:
            %   saved: The bytes, which any machine and every later release can read. [byte, n]
            n = self.byte_count();
            [saved_] = oscistokes_mex('solution_to_bytes', oscistokes.Handle.of(self), n);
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
            self = oscistokes.solution_from_bytes(saved.bytes);
        end
    end
end
