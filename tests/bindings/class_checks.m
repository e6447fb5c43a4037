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
