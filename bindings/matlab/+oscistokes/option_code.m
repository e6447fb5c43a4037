function code = option_code(family, option)
    % The constant for a name, as in option_code('motion', 'with_wall'). A number stays as it is.
    % Generated from include/oscistokes.h by `make bindings`.
    code = option;
    if ~ischar(option) && ~isa(option, 'string')
        return
    end
    switch family
        case 'boundary'
            names = {'wall', 'open'};
            codes = [0, 1];
        case 'construction'
            names = {'calibrated', 'shell', 'filled'};
            codes = [0, 1, 2];
        case 'convention'
            names = {'whole', 'per_overtone'};
            codes = [1, 2];
        case 'count'
            names = {'beads', 'springs', 'linkers', 'traps', 'blocks', 'bodies', 'contacts', ...
                'exact_spheres', 'body_springs', 'body_traps'};
            codes = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
        case 'decimal_mark'
            names = {'point', 'comma'};
            codes = [1, 2];
        case 'device'
            names = {'cpu', 'cuda'};
            codes = [0, 1];
        case 'dissipation'
            names = {'pure', 'ppm', 'half_bandwidth', 'half_bandwidth_per_overtone', 'peak_width'};
            codes = [1, 2, 3, 4, 5];
        case 'engine'
            names = {'auto', 'grid', 'pair', 'split'};
            codes = [0, 1, 2, 3];
        case 'grade'
            names = {'good', 'fair', 'poor', 'no_signal'};
            codes = [0, 1, 2, 3];
        case 'kernel'
            names = {'gaussian', 'peskin3'};
            codes = [0, 1];
        case 'method'
            names = {'gmres', 'anderson', 'preconditioned_anderson'};
            codes = [0, 1, 2];
        case 'motion'
            names = {'free', 'with_wall'};
            codes = [0, 1];
        case 'quantity'
            names = {'spring_stiffness', 'spring_friction', 'spring_transverse_friction', ...
                'linker_stiffness', 'linker_friction', 'linker_transverse_friction', ...
                'contact_shear_stiffness', 'contact_normal_stiffness', 'contact_bending_stiffness', ...
                'contact_twist_stiffness', 'contact_shear_friction', 'contact_normal_friction', ...
                'contact_bending_friction', 'contact_twist_friction', 'mass', 'number_density', ...
                'body_spring_stiffness', 'body_spring_friction', 'body_spring_transverse_friction', ...
                'sphere_density', 'sphere_shear_modulus', 'sphere_viscosity', 'membrane_shear_modulus', ...
                'membrane_area_modulus', 'membrane_bending_modulus', 'membrane_shear_viscosity', ...
                'membrane_area_viscosity', 'membrane_bending_viscosity', 'membrane_mass', ...
                'tether_length', 'body_size', 'body_height', 'sphere_tension', ...
                'contact_shear_loss_angle', 'contact_normal_loss_angle', 'contact_bending_loss_angle', ...
                'contact_twist_loss_angle'};
            codes = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, ...
                23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36];
        case 'role'
            names = {'automatic', 'fixed', 'shared', 'per_time', 'derived'};
            codes = [0, 1, 2, 3, 4];
        case 'route'
            names = {'auto', 'mobility', 'iterative'};
            codes = [0, 1, 2];
        case 'sample'
            names = {'spheres', 'film', 'trap_parallel', 'trap_normal', 'cantilever', 'structure', ...
                'particles', 'voigt_film', 'liquid'};
            codes = [0, 1, 2, 3, 4, 5, 6, 7, 8];
        case 'stage'
            names = {'mobility', 'iteration', 'factors', 'placements', 'fitting'};
            codes = [0, 1, 2, 3, 4];
        case 'zero'
            names = {'found', 'given', 'outside'};
            codes = [0, 1, 2];
        otherwise
            error('oscistokes:argument', 'there are no options for %s', family);
    end
    code = codes(strcmpi(regexprep(char(option), '[- ]', '_'), names));
    if isempty(code)
        known = strjoin(names, ', ');
        error('oscistokes:argument', '%s = %s: must be one of %s', family, char(option), known);
    end
end
