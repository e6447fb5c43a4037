classdef Fit < oscistokes.Handle
    % Measured shifts, the parameters to explain them by, and the result once it has been run.
    % Generated from include/oscistokes.h by `make bindings`.

    methods
        function self = Fit(f0, convention, dd_unit, overtones, df, df_sigma, dd, dd_sigma, varargin)
            % Creates a fit to measured QCM-D shifts. NaN, or an infinite standard deviation, marks a missing
            % value. An analysis of Constants.SAMPLE_STRUCTURE does the same and more, so prefer that in a new
            % program.
            %
            % Inputs:
            %   f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
            %   convention: Whether `df` is already divided by the overtone number, as 'whole' or
            %     'per_overtone'. [option]
            %   dd_unit: What 1 stands for in `dd` and `dd_sigma`. It is 1e-6 on most instruments. [real;
            %     dimensionless]
            %   overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
            %   df: The measured frequency shifts. [real, n; 1/time]
            %   df_sigma: The standard deviations of `df`, in the same convention. [real, n; 1/time]
            %   dd: The measured dissipation shifts. [real, n; units of dd_unit]
            %   dd_sigma: The standard deviations of `dd`. [real, n; units of dd_unit]
            %   z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is
            %     Constants.QUARTZ_IMPEDANCE. The default is Constants.QUARTZ_IMPEDANCE. [real; mass/(length^2
            %     time)]
            %
            % These inputs are optional, and given by name: z_q.
            if nargin == 1 && isa(f0, 'uint64')
                self.id = f0;
                return
            end
            [z_q] = oscistokes.Handle.options(varargin, 'z_q', oscistokes.Constants.QUARTZ_IMPEDANCE);
            convention = oscistokes.option_code('convention', convention);
            [out_] = oscistokes_mex('fit_create', f0, z_q, convention, dd_unit, overtones, df, df_sigma, ...
                dd, dd_sigma);
            self.id = out_;
            oscistokes.Handle.issue_warnings();
        end

        function result = copy(self)
            % Creates an independent copy of a fit, with the same data, parameters and result.
            %
            % Results:
            %   duplicate: The copy.
            [duplicate_] = oscistokes_mex('fit_copy', oscistokes.Handle.of(self));
            result = oscistokes.Fit(duplicate_);
            oscistokes.Handle.issue_warnings();
        end

        function result = add_parameter(self, quantity, members, start)
            % Adds a parameter to a fit: one value of a quantity, which some parts of the structure share.
            %
            % Inputs:
            %   quantity: What the parameter is, as an option such as 'spring_stiffness'. [option]
            %   members: The springs, linkers, contacts, beads or bodies that share it. The number density has
            %     none. A boolean mask may stand for the indices. [index, n]
            %   start: The value at which the search starts. It may be zero or far off, but negative only for
            %     a mass. [real; the quantity's unit]
            %
            % Results:
            %   parameter: The index of the new parameter. [index]
            quantity = oscistokes.option_code('quantity', quantity);
            if islogical(members)
                members = oscistokes.Handle.selected('members', members, numel(members));
            end
            [parameter_] = oscistokes_mex('fit_add_parameter', oscistokes.Handle.of(self), quantity, ...
                members, start);
            result = parameter_;
            oscistokes.Handle.issue_warnings();
        end

        function run(self, domain, varargin)
            % Finds the parameters that explain the data best. A search that stops short of a minimum fails
            % with Constants.ERROR_INACCURATE.
            %
            % Inputs:
            %   domain: The structure whose parameters are sought. It is not changed.
            %   ensemble: The configurations to average over. If left out, the domain's own is used.
            %
            % These inputs are optional, and given by name: ensemble.
            [ensemble] = oscistokes.Handle.options(varargin, 'ensemble', []);
            oscistokes_mex('fit_run', oscistokes.Handle.of(self), oscistokes.Handle.of(domain), ...
                oscistokes.Handle.of(ensemble));
            oscistokes.Handle.issue_warnings();
        end

        function result = counts(self)
            % Counts a fit's overtones and parameters.
            %
            % Results:
            %   n_overtones: The number of overtones. [integer]
            %   n_parameters: The number of parameters. [integer]
            [n_overtones_, n_parameters_] = oscistokes_mex('fit_counts', oscistokes.Handle.of(self));
            result.n_overtones = n_overtones_;
            result.n_parameters = n_parameters_;
            oscistokes.Handle.issue_warnings();
        end

        function result = parameters(self)
            % Reads the parameters that run found.
            %
            % Results:
            %   values: The best values. [real, n; each quantity's unit]
            %   standard_errors: Their standard errors, which are infinite where the data say nothing. [real,
            %     n; each quantity's unit]
            %   correlations: The correlation coefficient of each two parameters. [real, n x n; dimensionless]
            %   determined: Whether the data determine each parameter. They do not where its error exceeds its
            %     value. [boolean, n]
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
            % Reads how far the fitted model is from the data.
            %
            % Results:
            %   residuals: The model less the data at each overtone, in standard deviations: first the
            %     frequency shift, then the dissipation. [real, n x 2; dimensionless]
            %   chi_square: The sum of the residuals' squares. [real; dimensionless]
            n = self.counts();
            n = n.n_overtones;
            [residuals_, chi_square_] = oscistokes_mex('fit_residuals', oscistokes.Handle.of(self), n);
            result.residuals = residuals_;
            result.chi_square = chi_square_;
            oscistokes.Handle.issue_warnings();
        end
    end
end
