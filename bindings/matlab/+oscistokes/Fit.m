classdef Fit < oscistokes.Handle
    % Measured shifts, the parameters to explain them by, and the result once it has been run.
    % Generated from include/oscistokes.h by `make bindings`.

    methods
        function self = Fit(f0, convention, dd_unit, overtones, df, df_sigma, dd, dd_sigma, varargin)
            % Takes the shifts measured at overtones[n], with their standard deviations; each is real[n].
            % `convention`, an Constants.CONVENTION_ constant, says whether df is divided by n, and `dd_unit`
            % what 1 stands for in dd: 1e-6 on most instruments. NaN, or an infinite deviation, marks a
            % missing value. By name: z_q.
            if nargin == 1 && isa(f0, 'uint64')
                self.id = f0;
                return
            end
            [z_q] = oscistokes.Handle.options(varargin, 'z_q', oscistokes.Constants.QUARTZ_IMPEDANCE);
            [out_] = oscistokes_mex('fit_create', f0, z_q, convention, dd_unit, overtones, df, df_sigma, ...
                dd, dd_sigma);
            self.id = out_;
            oscistokes.Handle.issue_warnings();
        end

        function result = copy(self)
            % Creates an independent copy, with the same data, parameters and result.
            [duplicate_] = oscistokes_mex('fit_copy', oscistokes.Handle.of(self));
            result = oscistokes.Fit(duplicate_);
            oscistokes.Handle.issue_warnings();
        end

        function result = add_parameter(self, quantity, members, start)
            % Adds one value of `quantity`, an Constants.QUANTITY_ constant, that members[n] share. It is
            % sought from `start`, which may be zero or far off, but negative only for a mass. `parameter`
            % gets its index.
            if islogical(members)
                members = oscistokes.Handle.selected('members', members, numel(members));
            end
            [parameter_] = oscistokes_mex('fit_add_parameter', oscistokes.Handle.of(self), quantity, ...
                members, start);
            result = parameter_;
            oscistokes.Handle.issue_warnings();
        end

        function run(self, domain, varargin)
            % Fits the structure in `domain`, averaged over `ensemble` unless that is []. The domain is not
            % changed. A search that stops short of a minimum gives Constants.ERROR_INACCURATE. By name:
            % ensemble.
            [ensemble] = oscistokes.Handle.options(varargin, 'ensemble', []);
            oscistokes_mex('fit_run', oscistokes.Handle.of(self), oscistokes.Handle.of(domain), ...
                oscistokes.Handle.of(ensemble));
            oscistokes.Handle.issue_warnings();
        end

        function result = counts(self)
            % The numbers of overtones and of parameters.
            [n_overtones_, n_parameters_] = oscistokes_mex('fit_counts', oscistokes.Handle.of(self));
            result.n_overtones = n_overtones_;
            result.n_parameters = n_parameters_;
            oscistokes.Handle.issue_warnings();
        end

        function result = parameters(self)
            % The n parameters' values[n], standard_errors[n] (infinite where the data say nothing) and
            % correlations[n][n]. determined[n] is 0 where the error exceeds the value.
            n = self.counts();
            n = n.n_parameters;
            [values_, standard_errors_, correlations_, determined_] = oscistokes_mex('fit_parameters', ...
                oscistokes.Handle.of(self), n);
            result.values = values_;
            result.standard_errors = standard_errors_;
            result.correlations = correlations_;
            result.determined = determined_;
            oscistokes.Handle.issue_warnings();
        end

        function result = residuals(self)
            % Model less data at the n overtones, in standard deviations: residuals[n][2], frequency then
            % dissipation, and the sum of their squares.
            n = self.counts();
            n = n.n_overtones;
            [residuals_, chi_square_] = oscistokes_mex('fit_residuals', oscistokes.Handle.of(self), n);
            result.residuals = residuals_;
            result.chi_square = chi_square_;
            oscistokes.Handle.issue_warnings();
        end
    end
end
