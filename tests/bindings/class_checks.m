function class_checks(part)
    % The MATLAB classes' arrays, index base, errors, ownership and callbacks.
    feval(part);
end

function domain = dimer()
    domain = oscistokes.Domain(oscistokes.Constants.BOUNDARY_WALL, 9, 7, 1, 2);
    assert(domain.add_beads([1 0.5 1.2; 2.5 1 2.4], 0.6, 'excess_mass', [0.8 0.3]), 1);
    domain.add_springs(int32([1 2]), 3);
    domain.add_linkers(1, [0 0], 5);
end

function load = load_of(domain)
    solution = domain.solve(0.3);
    load = solution.load();
end

function fails(id, work)
    try
        work();
        failure.identifier = 'no error';
    catch failure
    end
    assert(failure.identifier, ['oscistokes:' id]);
end

function arrays()
    open = oscistokes.Domain(oscistokes.Constants.BOUNDARY_OPEN, Inf, Inf, 1, 1);
    open.add_beads([0 0 0], 2);
    assert(12 * pi * open.mobility_apply(0, [1 2i 3]), [1 2i 3], 3e-4);
    assert(12 * pi * open.mobility_apply(0, [1 2 3]), [1 2 3], 3e-4);
    domain = dimer();
    beads = domain.get_beads(1, 2);
    assert(beads.xyz, [1 0.5 1.2; 2.5 1 2.4]);
    assert(beads.radius, [0.6; 0.6]);
    assert(domain.get_spring_pairs(1, 1), [1 2]);
    frames = oscistokes.ensemble_frames(repmat(reshape(beads.xyz, 1, 2, 3), 4, 1), false);
    average = domain.ensemble_load(frames, 0.3);
    assert(average.load, load_of(domain), -1e-10);

    shifts = domain.qcm_sweep(0.01, [3 5], 'z_q', 1);
    fit = oscistokes.Fit(0.01, oscistokes.Constants.CONVENTION_WHOLE, 1, [3 5], shifts.df, 1e-8, shifts.dd, 1e-6, 'z_q', 1);
    assert(fit.add_parameter(oscistokes.Constants.QUANTITY_LINKER_STIFFNESS, 1, 3), 1);
    fit.run(domain);
    found = fit.parameters();
    assert(found.values, 5, -1e-3);
    assert(islogical(found.determined));
end

function errors()
    domain = dimer();
    fails('argument', @() domain.add_springs([1 3], 1));
    fails('argument', @() domain.add_springs([1 1.5], 1));
    fails('argument', @() domain.add_beads([1 1 1], [1 2]));
    fails('argument', @() domain.add_beads(ones(3, 2), 1));
    fails('argument', @() domain.add_beads([1 1 1i], 1));
    fails('argument', @() domain.add_beads({1}, 1));
    fails('argument', @() domain.add_beads([1 1 1], 1, 'mass', 2));
    fails('argument', @() domain.set_tolerance([]));
    fails('argument', @() domain.get_beads(1, -1));
    fails('argument', @() oscistokes_mex('solve'));
    fails('argument', @() oscistokes_mex('nothing'));
    assert(domain.count(oscistokes.Constants.COUNT_BEADS), 2);
end

function handles()
    domain = dimer();
    solution = domain.solve(0.3);
    fails('handle', @() domain.ensemble_load(solution, 0.3));
    fails('handle', @() oscistokes_mex('solution_load', 1));
    expected = solution.load();
    stale = domain.id;
    clear domain
    fails('handle', @() oscistokes_mex('solve', stale, 0.3));
    clear mex
    clear oscistokes_mex
    assert(solution.load(), expected);
    delete(solution);
    fails('handle', @() solution.load());
    assert(~mislocked('oscistokes_mex'));
    for round = 1:3
        clear oscistokes_mex
        domain = dimer();
        fails('handle', @() oscistokes_mex('solve', stale, 0.3));
        assert(load_of(domain), expected);
        stale = domain.id;
        clear domain
    end
end

function callbacks()
    warning('off', 'oscistokes:callback');
    domain = dimer();
    domain.set_progress(@(stage, done, total, residual) total ~= 6);
    duplicate = domain.copy();
    domain = dimer();
    fails('cancelled', @() duplicate.solve(0.3));
    duplicate.set_progress(@(varargin) error('no'));
    fails('cancelled', @() duplicate.solve(0.3));
    duplicate.set_progress([]);

    friction = [1 2 0; 2 5 0; 0 0 4];
    domain.add_blocks([1 0], 'friction', friction);
    duplicate.add_blocks([1 0]);
    duplicate.set_block_callback(@(omega, blocks) blocks + reshape(friction, 1, 3, 3));
    assert(load_of(duplicate), load_of(domain), -1e-10);
    duplicate.set_block_callback(@(omega, blocks) 1);
    fails('cancelled', @() duplicate.solve(0.3));
    domain.set_progress(@(varargin) deleted(domain));
    solution = domain.solve(0.3);
    assert(size(solution.velocities()), [2 3]);
    fails('handle', @() domain.solve(0.3));
end

function warnings()
    domain = dimer();
    domain.set_excess_masses(1, -100);
    domain.set_positions(2, [5.49 0.5 1.2]);
    domain.relax_bonds();
    printed = evalc('solution = domain.solve(0.3);');
    [text, id] = lastwarn();
    assert(id, 'oscistokes:negativeMass');
    assert(~isempty(strfind(text, 'start at 0')) && ~isempty(strfind(printed, 'spring 0')));
    assert(oscistokes.last_warning_flags(), oscistokes.Constants.WARNING_IMAGE + oscistokes.Constants.WARNING_NEGATIVE_MASS);
    assert(numel(strsplit(oscistokes.last_warnings(), char(10))), 2);
    warning('error', 'oscistokes:image');
    fails('image', @() domain.solve(0.3));
    delete(solution);
    delete(domain);
    % The gateway stays locked for as long as any handle lives.
    assert(~mislocked('oscistokes_mex'));
end

function masks()
    masked = dimer();
    listed = dimer();
    masked.add_traps([false true], 2);
    masked.add_traps([true; true], 1);
    masked.add_traps([false false], 1);
    masked.set_traps(1, 'friction_xyz', 3);
    listed.add_traps([2 1 2], [2 2 2; 1 1 1; 1 1 1]);
    listed.set_traps(1, 'friction_xyz', [3 3 3]);
    assert(load_of(masked), load_of(listed), -1e-10);
    fails('argument', @() masked.add_traps(true, 1));
    fails('argument', @() masked.add_blocks([true false]));
    fails('argument', @() masked.get_beads(true, 1));
    fails('argument', @() masked.qcm_sweep(1, true));

    fit = oscistokes.Fit(1, oscistokes.Constants.CONVENTION_WHOLE, 1, [3 5], [-1 NaN], 1, 1, 1);
    twin = fit.copy();
    twin.add_parameter(oscistokes.Constants.QUANTITY_MASS, [false true], 1);
    counts = [fit.counts(), twin.counts()];
    assert([counts.n_parameters], [0 1]);
end

function nothing(varargin)
end

function results()
    domain = dimer();
    domain.add_blocks([1 0], 'friction', eye(3));
    expected = load_of(domain);
    domain.set_progress(@nothing);
    domain.set_blocks(1, 'friction', 2 * eye(3));
    domain.set_block_callback(@(omega, blocks) single(blocks / 2));
    assert(load_of(domain), expected, -1e-10);
    domain.set_block_callback(@nothing);
    evalc('fails(''cancelled'', @() domain.solve(0.3))');
    assert(~isempty(strfind(lastwarn(), 'must return the 1 x 3 x 3 blocks')));
end

function boxes()
    domain = dimer();
    domain.set_unwrapped(true);
    domain.set_box(10, 8);
    beads = domain.get_beads(1, 2);
    average = domain.ensemble_load(oscistokes.ensemble_frames_in_boxes(beads.xyz, [9 7], false), 0.3);
    assert(average.load, load_of(dimer()), -1e-10);
    body = domain.add_rigid_body([1 2]);
    domain.move_body(body, [1 0 0]);
    domain.turn_body(body, [0 0 pi], 'pivot', [0 0 0]);
    assert(domain.get_linker_vectors(1, 1), [-2 -0.5 1.2], 1e-10);
    assert(domain.get_spring_vectors(1, 1), [1.5 0.5 -1.2], 1e-10);
    domain.set_maxwell_viscosity(1, 2, 1);
    assert(getfield(domain.get_fluid(1), 'viscosity'), 2 + 1i, 1e-10);
    domain.set_power_law_viscosity(0, 1, 1, 0.5);
    assert(getfield(domain.get_fluid(1), 'viscosity'), sqrt(1i), 1e-10);
    domain.set_viscosity_table([1 4], [1 4]);
    assert(getfield(domain.get_fluid(2), 'viscosity'), 2, 1e-10);
end

function analyses()
    time = (0:29)';
    df = -10 * (time > 14) * [1 1];
    df(20, 1) = 5e5;
    path = tempname();
    file = fopen(path, 'w');
    fprintf(file, 't,df3/n,df5/n\n');
    fprintf(file, '%g,%g,%g\n', [time df]');
    fclose(file);
    evalc('recording = oscistokes.read_recording(path, ''f0'', 5e6);');
    delete(path);
    assert(nthargout(2, @lastwarn), 'oscistokes:spikes');
    shifts = recording.shifts();
    assert(shifts.df_per_n, df);
    assert(shifts.spikes, df > 1);
    assert(~isempty(strfind(recording.notes(), 'commas')));
    film = oscistokes.Analysis(oscistokes.Constants.SAMPLE_FILM);
    film.fix('modulus', 1e11);
    film.fix('phase', 0);
    fails('argument', @() film.fix(['ab'; 'cd'], 0));
    film.fit_recording(oscistokes.Domain(oscistokes.Constants.BOUNDARY_WALL, 1, 1, 1e-3, 1e3), recording);
    assert(getfield(film.history('mass'), 'values')(20), 176e-8, -1e-4);
    assert(getfield(film.quantity(1), 'name'), 'thickness');
end

function saving()
    % Octave cannot save such objects itself, so the calls that MATLAB's save, load and parfor make are made here.
    domain = dimer();
    loaded = oscistokes.Domain.loadobj(domain.saveobj());
    solution = domain.solve(0.3);
    again = oscistokes.Solution.loadobj(solution.saveobj());
    assert(again.velocities(), solution.velocities());
    running = oscistokes.Mean(0.1, [1 3]);
    running.add_frame(loaded);
    evalc('shifts = running.shifts();');
    assert(shifts.dd, getfield(domain.qcm_sweep(0.1, [1 3]), 'dd'));
    bytes = domain.to_bytes();
    fails('argument', @() oscistokes.domain_from_bytes(bytes(1:end - 1)));
    fails('argument', @() oscistokes.domain_from_bytes(double(bytes)));
end

function go_on = deleted(domain)
    delete(domain);
    go_on = true;
end

function interrupt()
    domain = dimer();
    domain.set_progress(@(varargin) kill(getpid(), SIG().INT) == 0 && numel(evalc('pause(0.2)')) == 0);
    domain.solve(0.3);
    exit(0);
end

function options()
    domain = dimer();
    domain.set_engine('pair');
    assert(getfield(domain.get_settings(), 'engine'), oscistokes.option_code('engine', 'pair'));
    fails('argument', @() domain.set_engine('iterative'));
    fails('argument', @() domain.add_sphere([5 5 2], 1, 2, 'with_wall'));
    assert(~isempty(strfind(evalc('domain'), 'oscistokes.Domain: 2 beads, 1 spring')));
    assert(getfield(domain.get_beads(), 'radius'), [0.6; 0.6]);
    assert(oscistokes.format_quantity(1.202e-8, 'm', 'standard_error', 6.9e-10), '12.0 ± 0.7 nm');

    warning('error', 'oscistokes:onlyFirst');
    first = domain.add_linkers([1 2], [0 0], 5);
    domain.set_linkers(first, 'anchor_xy', {[1 2]});
    domain.set_linkers(first + 1, 'anchor_xy', [3 4]);
    assert(getfield(domain.get_linker_ends(), 'anchor_xy'), [0 0; 1 2; 3 4]);
    fails('onlyFirst', @() domain.set_linkers(first, 'stiffness', 0.5));
    fails('onlyFirst', @() domain.add_rigid_body(1));
    fails('onlyFirst', @() domain.set_traps(domain.add_traps([1 2], 1), 'stiffness_xyz', [1 2 3]));
    domain.set_traps(1, 'stiffness_xyz', [1 2 3; 4 5 6], 'friction_xyz', 1);
    assert(domain.add_rigid_body({1}, 'motion', 'with_wall'), 1);

    held = oscistokes.Domain('wall', 9, 7, 1, 2);
    stuck = held.copy();
    held.add_sphere_on_contact(1, 3);
    stuck.add_exact_sphere([0 0 1.05], 1, 3, 'motion', 'with_wall');
    assert(load_of(held), load_of(stuck), -1e-3);
end
