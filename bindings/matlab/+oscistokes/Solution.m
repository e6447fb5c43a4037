classdef Solution < oscistokes.Handle
    % The response at one frequency. It outlives its domain, and many threads may read it at once.
    % Generated from include/oscistokes.h by `make bindings`.

    methods
        function self = Solution(id)
            self.id = id;
        end

        function result = impedance(self)
            % The wall's stress per unit velocity, beyond the bare liquid's: one complex number. An unbounded
            % plane needs set_number_density first.
            [z_] = oscistokes_mex('solution_impedance', oscistokes.Handle.of(self));
            result = z_;
            oscistokes.Handle.issue_warnings();
        end

        function result = impedance_parts(self)
            % The impedance's two parts, each one complex number: what bonds and touching beads hand to the
            % wall directly, and the liquid's shear stress.
            [contact_, hydrodynamic_] = oscistokes_mex('solution_impedance_parts', ...
                oscistokes.Handle.of(self));
            result.contact = contact_;
            result.hydrodynamic = hydrodynamic_;
            oscistokes.Handle.issue_warnings();
        end

        function result = bare_impedance(self)
            % The impedance of the liquid alone, -eta alpha: one complex number.
            [z_] = oscistokes_mex('solution_bare_impedance', oscistokes.Handle.of(self));
            result = z_;
            oscistokes.Handle.issue_warnings();
        end

        function result = load(self)
            % The impedance times the area, also when the plane is unbounded: one complex number.
            [load_] = oscistokes_mex('solution_load', oscistokes.Handle.of(self));
            result = load_;
            oscistokes.Handle.issue_warnings();
        end

        function result = wall_force(self)
            % The force on the wall along x and y, beyond the bare liquid's: complex[2].
            [force_] = oscistokes_mex('solution_wall_force', oscistokes.Handle.of(self));
            result = force_;
            oscistokes.Handle.issue_warnings();
        end

        function result = counts(self)
            % The numbers of beads and of bodies.
            [n_beads_, n_bodies_] = oscistokes_mex('solution_counts', oscistokes.Handle.of(self));
            result.n_beads = n_beads_;
            result.n_bodies = n_bodies_;
            oscistokes.Handle.issue_warnings();
        end

        function result = velocities(self)
            % The beads' velocities in the laboratory: complex[n_beads][3].
            n_beads = self.counts();
            n_beads = n_beads.n_beads;
            [velocities_] = oscistokes_mex('solution_velocities', oscistokes.Handle.of(self), n_beads);
            result = velocities_;
            oscistokes.Handle.issue_warnings();
        end

        function result = induced_forces(self)
            % The forces that the beads exert on the liquid: complex[n_beads][3].
            n_beads = self.counts();
            n_beads = n_beads.n_beads;
            [forces_] = oscistokes_mex('solution_induced_forces', oscistokes.Handle.of(self), n_beads);
            result = forces_;
            oscistokes.Handle.issue_warnings();
        end

        function result = bodies(self)
            % The bodies' velocities and angular velocities, and the forces and torques that they exert on the
            % liquid, about their centres. Each is complex[n_bodies][3].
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
            % The mobility products used: none if the matrix was kept, or assembled by pairs and factored.
            [count_] = oscistokes_mex('solution_products', oscistokes.Handle.of(self));
            result = count_;
            oscistokes.Handle.issue_warnings();
        end

        function result = method(self)
            % The engine and the route that were used, and the relative preconditioned residual (0 on the
            % mobility route).
            [engine_, route_, residual_] = oscistokes_mex('solution_method', oscistokes.Handle.of(self));
            result.engine = engine_;
            result.route = route_;
            result.residual = residual_;
            oscistokes.Handle.issue_warnings();
        end

        function result = unresolved(self)
            % The sum of the Constants.UNRESOLVED_ flags that apply: what the beads are too coarse for, as a
            % model of solid bodies. The tolerance still holds for the beads themselves.
            [flags_] = oscistokes_mex('solution_unresolved', oscistokes.Handle.of(self));
            result = flags_;
            oscistokes.Handle.issue_warnings();
        end

        function result = flow(self, xyz, varargin)
            % The flow at any points xyz[n][3] of the liquid: velocity complex[n][3] and pressure complex[n].
            % It is the structure's own, plus the wall's shear wave unless `total` is 0. Points of equal
            % height share most of the work. By name: total.
            [total] = oscistokes.Handle.options(varargin, 'total', true);
            [velocity_, pressure_] = oscistokes_mex('solution_flow', oscistokes.Handle.of(self), xyz, ...
                total);
            result.velocity = velocity_;
            result.pressure = pressure_;
            oscistokes.Handle.issue_warnings();
        end

        function result = gradient_counts(self)
            % The numbers of springs, linkers and contacts, if the solution has gradients.
            [n_springs_, n_linkers_, n_contacts_] = oscistokes_mex('solution_gradient_counts', ...
                oscistokes.Handle.of(self));
            result.n_springs = n_springs_;
            result.n_linkers = n_linkers_;
            result.n_contacts = n_contacts_;
            oscistokes.Handle.issue_warnings();
        end

        function result = spring_gradient(self)
            % The load's derivatives by each spring's stiffness and friction: complex[n_springs]. Gradients
            % need omega > 0, a wall that moves along a line, and no external forces.
            n_springs = self.gradient_counts();
            n_springs = n_springs.n_springs;
            [d_stiffness_, d_friction_] = oscistokes_mex('solution_spring_gradient', ...
                oscistokes.Handle.of(self), n_springs);
            result.d_stiffness = d_stiffness_;
            result.d_friction = d_friction_;
            oscistokes.Handle.issue_warnings();
        end

        function result = spring_transverse_gradient(self)
            % The same by each spring's transverse friction and rest length.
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
            % The load's derivatives by each linker's stiffness and friction: complex[n_linkers]. Gradients
            % need omega > 0, a wall that moves along a line, and no external forces.
            n_linkers = self.gradient_counts();
            n_linkers = n_linkers.n_linkers;
            [d_stiffness_, d_friction_] = oscistokes_mex('solution_linker_gradient', ...
                oscistokes.Handle.of(self), n_linkers);
            result.d_stiffness = d_stiffness_;
            result.d_friction = d_friction_;
            oscistokes.Handle.issue_warnings();
        end

        function result = linker_transverse_gradient(self)
            % The same by each linker's transverse friction and rest length.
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
            % The load's derivatives by each contact's constants: complex[n_contacts][4].
            n_contacts = self.gradient_counts();
            n_contacts = n_contacts.n_contacts;
            [d_stiffness_, d_friction_] = oscistokes_mex('solution_contact_gradient', ...
                oscistokes.Handle.of(self), n_contacts);
            result.d_stiffness = d_stiffness_;
            result.d_friction = d_friction_;
            oscistokes.Handle.issue_warnings();
        end

        function result = mass_gradient(self)
            % The load's derivatives by each bead's excess mass: complex[n_beads].
            n_beads = self.counts();
            n_beads = n_beads.n_beads;
            [d_mass_] = oscistokes_mex('solution_mass_gradient', oscistokes.Handle.of(self), n_beads);
            result = d_mass_;
            oscistokes.Handle.issue_warnings();
        end
    end
end
