classdef Analysis < oscistokes.Handle
    % A model of a sample, whose named constants are fixed or fitted, and its last findings. It is in SI
    % units.
    % Generated from include/oscistokes.h by `make bindings`.

    methods
        function self = Analysis(sample)
            % Creates an analysis with each constant in its usual role, which quantity lists.
            %
            % Inputs:
            %   sample: What the sample is taken to be, as an option such as 'spheres'. [option]
            if nargin == 1 && isa(sample, 'uint64')
                self.id = sample;
                return
            end
            sample = oscistokes.option_code('sample', sample);
            [out_] = oscistokes_mex('analysis_create', sample);
            self.id = out_;
            oscistokes.Handle.issue_warnings();
        end

        function result = copy(self)
            % Creates an independent copy of an analysis, with the same constants and findings.
            %
            % Results:
            %   duplicate: The copy.
            [duplicate_] = oscistokes_mex('analysis_copy', oscistokes.Handle.of(self));
            result = oscistokes.Analysis(duplicate_);
            oscistokes.Handle.issue_warnings();
        end

        function fix(self, name, value)
            % Holds a constant at a value.
            %
            % Inputs:
            %   name: The constant's name, such as particle_density. [text]
            %   value: Its value. [real; the constant's unit]
            oscistokes_mex('analysis_fix', oscistokes.Handle.of(self), char(name), value);
            oscistokes.Handle.issue_warnings();
        end

        function share(self, name, varargin)
            % Fits one value of a constant to all the data.
            %
            % Inputs:
            %   name: The constant's name, such as radius. [text]
            %   start: A hint of its value, or 0 for none. The default is 0.0. [real; the constant's unit]
            %
            % These inputs are optional, and given by name: start.
            [start] = oscistokes.Handle.options(varargin, 'start', 0.0);
            oscistokes_mex('analysis_share', oscistokes.Handle.of(self), char(name), start);
            oscistokes.Handle.issue_warnings();
        end

        function follow(self, name, varargin)
            % Fits a constant anew at each time. That can be the coverage of spheres, any constant of a film's
            % layers, a liquid's viscosity or phase, or the number density of a structure.
            %
            % Inputs:
            %   name: The constant's name, such as modulus. [text]
            %   start: A hint of its value, or 0 for none. The default is 0.0. [real; the constant's unit]
            %
            % These inputs are optional, and given by name: start.
            [start] = oscistokes.Handle.options(varargin, 'start', 0.0);
            oscistokes_mex('analysis_follow', oscistokes.Handle.of(self), char(name), start);
            oscistokes.Handle.issue_warnings();
        end

        function set_sampling(self, placements, varargin)
            % Has a layer of spheres solved afresh over random placements, and not taken from the library's
            % tables. That is slower. The error of the placements' mean is part of a fit's errors.
            %
            % Inputs:
            %   placements: The placements at each coverage, from 2 to 64. A layer that no table holds
            %     otherwise has 6. [integer]
            %   seed: The seed of their places, which otherwise is 0. The default is 0. [integer]
            %
            % These inputs are optional, and given by name: seed.
            [seed] = oscistokes.Handle.options(varargin, 'seed', 0);
            oscistokes_mex('analysis_set_sampling', oscistokes.Handle.of(self), placements, seed);
            oscistokes.Handle.issue_warnings();
        end

        function add_constant(self, quantity, members, varargin)
            % Gives an analysis of Constants.SAMPLE_STRUCTURE a constant: one value of a quantity, which some
            % parts of the structure share. It is fitted to all the data, unless it is then fixed. The
            % analysis has its number_density from the start.
            %
            % Inputs:
            %   quantity: What the constant is, as an option such as 'spring_stiffness'. [option]
            %   members: The springs, linkers, contacts, beads or bodies that share it. A boolean mask may
            %     stand for the indices. [index, n]
            %   name: Its name, of letters, digits and underscores. If left out, it takes its quantity's, such
            %     as linker_stiffness. [text]
            %
            % These inputs are optional, and given by name: name.
            [name] = oscistokes.Handle.options(varargin, 'name', []);
            quantity = oscistokes.option_code('quantity', quantity);
            if islogical(members)
                members = oscistokes.Handle.selected('members', members, numel(members));
            end
            oscistokes_mex('analysis_add_constant', oscistokes.Handle.of(self), quantity, members, ...
                char(name));
            oscistokes.Handle.issue_warnings();
        end

        function set_ensemble(self, varargin)
            % Sets the configurations that an analysis of Constants.SAMPLE_STRUCTURE averages over.
            %
            % Inputs:
            %   ensemble: The configurations, of which the analysis keeps a copy. If left out, the domain's
            %     own is used.
            %
            % These inputs are optional, and given by name: ensemble.
            [ensemble] = oscistokes.Handle.options(varargin, 'ensemble', []);
            oscistokes_mex('analysis_set_ensemble', oscistokes.Handle.of(self), ...
                oscistokes.Handle.of(ensemble));
            oscistokes.Handle.issue_warnings();
        end

        function fit_recording(self, domain, recording)
            % Fits a sample on a crystal to a recording's chosen times and overtones. The shifts are taken to
            % be from the bare crystal in the same liquid. A model that does not fit, and constants that the
            % data do not decide, give warnings.
            %
            % Inputs:
            %   domain: It gives the liquid, the tolerance, the threads and the progress callback. Its box and
            %     its structure play no part, except in an analysis of Constants.SAMPLE_STRUCTURE. It is not
            %     changed.
            %   recording: The recording.
            oscistokes_mex('analysis_fit_recording', oscistokes.Handle.of(self), ...
                oscistokes.Handle.of(domain), oscistokes.Handle.of(recording));
            oscistokes.Handle.issue_warnings();
        end

        function fit_spectrum(self, domain, spectrum)
            % Fits a trap to a spectrum's chosen band, by the likelihood of averaged periodograms. A model
            % that does not fit, and constants that the data do not decide, give warnings.
            %
            % Inputs:
            %   domain: It gives the liquid and the settings, as for fit_recording.
            %   spectrum: The spectrum.
            oscistokes_mex('analysis_fit_spectrum', oscistokes.Handle.of(self), ...
                oscistokes.Handle.of(domain), oscistokes.Handle.of(spectrum));
            oscistokes.Handle.issue_warnings();
        end

        function result = simulate_shifts(self, domain, f0, overtones, amounts)
            % Computes the shifts of a sample on a crystal, with each constant at its fixed value or its
            % start.
            %
            % Inputs:
            %   domain: It gives the liquid and the settings, as for fit_recording.
            %   f0: The fundamental frequency, in hertz. [real; 1/time]
            %   overtones: The overtone numbers, in ascending order. [integer, n_overtones]
            %   amounts: The coverages of spheres, the thicknesses of a film's first layer, the viscosities of
            %     a liquid, or the number densities of a structure. [real, n; the amount's unit]
            %
            % Results:
            %   df_per_n: Delta f/n, in hertz. [real, n x n_overtones; 1/time]
            %   dd: Delta D, as a pure number. [real, n x n_overtones; dimensionless]
            [df_per_n_, dd_] = oscistokes_mex('analysis_simulate_shifts', oscistokes.Handle.of(self), ...
                oscistokes.Handle.of(domain), f0, overtones, amounts);
            result.df_per_n = df_per_n_;
            result.dd = dd_;
            oscistokes.Handle.issue_warnings();
        end

        function result = simulate_spectrum(self, domain, frequency, varargin)
            % Computes the spectrum of a trap, with each constant at its fixed value or its start. With no
            % sensitivity, it is in m^2/Hz.
            %
            % Inputs:
            %   domain: It gives the liquid and the settings, as for fit_recording.
            %   frequency: The frequencies, in hertz. [real, n; 1/time]
            %   sample_rate: The rate whose aliases are included, or 0 for none. The default is 0.0. [real;
            %     1/time]
            %
            % Results:
            %   psd: The one-sided density per hertz. [real, n; the signal's unit^2 time]
            %
            % These inputs are optional, and given by name: sample_rate.
            [sample_rate] = oscistokes.Handle.options(varargin, 'sample_rate', 0.0);
            [psd_] = oscistokes_mex('analysis_simulate_spectrum', oscistokes.Handle.of(self), ...
                oscistokes.Handle.of(domain), frequency, sample_rate);
            result = psd_;
            oscistokes.Handle.issue_warnings();
        end

        function result = counts(self)
            % Counts an analysis' quantities and findings. All but the first are 0 until it has been fitted.
            %
            % Results:
            %   n_quantities: The number of its constants and derived quantities. [integer]
            %   n_fitted: The number of constants that were fitted. [integer]
            %   n_points: The number of times or frequencies that were fitted. [integer]
            %   n_overtones: The number of overtones that were fitted. [integer]
            [n_quantities_, n_fitted_, n_points_, n_overtones_] = oscistokes_mex('analysis_counts', ...
                oscistokes.Handle.of(self));
            result.n_quantities = n_quantities_;
            result.n_fitted = n_fitted_;
            result.n_points = n_points_;
            result.n_overtones = n_overtones_;
            oscistokes.Handle.issue_warnings();
        end

        function result = quantity(self, place)
            % Describes one of an analysis' quantities. After a fit, the role is the one that the fit gave it.
            %
            % Inputs:
            %   place: The quantity's place in the list. [index]
            %
            % Results:
            %   name: Its name. [text]
            %   unit: Its unit, which is empty for a pure number. [text]
            %   meaning: What it is, and what holds if it has no value. [text]
            %   role: What is done with it, as one of the Constants.ROLE_ constants. [integer]
            text_size = 256;
            [name_, unit_, meaning_, role_] = oscistokes_mex('analysis_quantity', ...
                oscistokes.Handle.of(self), place, text_size);
            result.name = name_;
            result.unit = unit_;
            result.meaning = meaning_;
            result.role = role_;
            oscistokes.Handle.issue_warnings();
        end

        function result = finding(self, name)
            % Reads a quantity that has one value. For one that follows time, use history.
            %
            % Inputs:
            %   name: The quantity's name. [text]
            %
            % Results:
            %   value: Its value, or NaN if it has none. [real; the quantity's unit]
            %   standard_error: Its standard error, which is 0 if it is fixed. It is infinite if the data say
            %     nothing, or only that a thickness exceeds the value. [real; the quantity's unit]
            [value_, standard_error_] = oscistokes_mex('analysis_finding', oscistokes.Handle.of(self), ...
                char(name));
            result.value = value_;
            result.standard_error = standard_error_;
            oscistokes.Handle.issue_warnings();
        end

        function result = interval(self, name)
            % Reads the 95% interval of a quantity that has one value. That of a layer's radius is from the
            % profile of chi-square, and covers every model that fits. Any other is 1.96 standard errors to
            % each side, within the quantity's range.
            %
            % Inputs:
            %   name: The quantity's name. [text]
            %
            % Results:
            %   low: The lower end. A radius that the data do not bound from below has 0. [real; the
            %     quantity's unit]
            %   high: The upper end, which may be infinite. [real; the quantity's unit]
            [low_, high_] = oscistokes_mex('analysis_interval', oscistokes.Handle.of(self), char(name));
            result.low = low_;
            result.high = high_;
            oscistokes.Handle.issue_warnings();
        end

        function result = history(self, name)
            % Reads a quantity at each time that was fitted. One that does not follow time is repeated.
            %
            % Inputs:
            %   name: The quantity's name. [text]
            %
            % Results:
            %   time: The times, in seconds. [real, n_points; time]
            %   values: Its values. [real, n_points; the quantity's unit]
            %   standard_errors: Their standard errors, which include those of the shared constants, so they
            %     are not independent. Where one is infinite, a thickness is a lower limit. [real, n_points;
            %     the quantity's unit]
            n_points = self.counts();
            n_points = n_points.n_points;
            [time_, values_, standard_errors_] = oscistokes_mex('analysis_history', ...
                oscistokes.Handle.of(self), char(name), n_points);
            result.time = time_;
            result.values = values_;
            result.standard_errors = standard_errors_;
            oscistokes.Handle.issue_warnings();
        end

        function result = correlations(self)
            % Reads the correlations of the fitted constants, in the order of the quantities. Those that
            % follow time are taken at the last time.
            %
            % Results:
            %   matrix: The coefficient of each two. [real, n_fitted x n_fitted; dimensionless]
            n_fitted = self.counts();
            n_fitted = n_fitted.n_fitted;
            [matrix_] = oscistokes_mex('analysis_correlations', oscistokes.Handle.of(self), n_fitted);
            result = matrix_;
            oscistokes.Handle.issue_warnings();
        end

        function result = goodness(self)
            % Tells how well the model fits.
            %
            % Results:
            %   chi_square: Chi-square, after allowing for the errors of the instrument, of the baseline and
            %     of the model itself. [real; dimensionless]
            %   freedom: The data less the unknowns, which is what chi-square should be about. Readings that
            %     share an error count as one. [real; dimensionless]
            %   error_scale: The factor by which a misfit has widened the noise's share of the shared
            %     constants' errors. [real; dimensionless]
            %   rejected: Whether a right model would fit so badly less than once in a thousand times.
            %     [boolean]
            [chi_square_, freedom_, error_scale_, rejected_] = oscistokes_mex('analysis_goodness', ...
                oscistokes.Handle.of(self));
            result.chi_square = chi_square_;
            result.freedom = freedom_;
            result.error_scale = error_scale_;
            result.rejected = rejected_;
            oscistokes.Handle.issue_warnings();
        end

        function result = misfit(self)
            % Tells how far the model lies from a recording, as root mean squares over all that was fitted,
            % and grades the fit.
            %
            % Results:
            %   df_per_n: The misfit of Delta f/n, in hertz. [real; 1/time]
            %   dd: The misfit of Delta D, as a pure number. [real; dimensionless]
            %   grade: What the fit is worth, as one of the Constants.GRADE_ constants. [integer]
            [df_per_n_, dd_, grade_] = oscistokes_mex('analysis_misfit', oscistokes.Handle.of(self));
            result.df_per_n = df_per_n_;
            result.dd = dd_;
            result.grade = grade_;
            oscistokes.Handle.issue_warnings();
        end

        function result = choice(self)
            % Tells which model of a layer of spheres the fit took, and why.
            %
            % Results:
            %   model: Its name: stuck, bending, sliding, or compliant for any other spheres that move. The
            %     words "with a spread" may follow. [text]
            %   reason: Why it was taken, in sentences. [text]
            %   n_models: The number of models that were tried. [integer]
            text_size = 1024;
            [model_, reason_, n_models_] = oscistokes_mex('analysis_choice', oscistokes.Handle.of(self), ...
                text_size);
            result.model = model_;
            result.reason = reason_;
            result.n_models = n_models_;
            oscistokes.Handle.issue_warnings();
        end

        function result = profile(self, place, radius)
            % Reads the profile of one of the models that were tried: the least chi-square that it has at each
            % radius.
            %
            % Inputs:
            %   place: The model's place among those, from the simplest on. [index]
            %   radius: The radii, in metres. [real, n; length]
            %
            % Results:
            %   model: The model's name. [text]
            %   chi_square: The profile. It is NaN where it was not followed, and everywhere if the radius is
            %     fixed or the model has no table. [real, n; dimensionless]
            text_size = 256;
            [model_, chi_square_] = oscistokes_mex('analysis_profile', oscistokes.Handle.of(self), place, ...
                radius, text_size);
            result.model = model_;
            result.chi_square = chi_square_;
            oscistokes.Handle.issue_warnings();
        end

        function result = fitted_shifts(self)
            % Reads the shifts that were fitted, with the model's. A datum that was missing or a spike is NaN,
            % as is its residual.
            %
            % Results:
            %   time: The times, in seconds. [real, n_points; time]
            %   overtones: The overtone numbers. [integer, n_overtones]
            %   df_per_n: The measured Delta f/n, in hertz. [real, n_points x n_overtones; 1/time]
            %   dd: The measured Delta D. [real, n_points x n_overtones; dimensionless]
            %   df_model: The model's Delta f/n. [real, n_points x n_overtones; 1/time]
            %   dd_model: The model's Delta D. [real, n_points x n_overtones; dimensionless]
            %   df_residuals: The model less the data for Delta f/n, in standard deviations of the noise and
            %     the instrument's error together. [real, n_points x n_overtones; dimensionless]
            %   dd_residuals: The same for Delta D. [real, n_points x n_overtones; dimensionless]
            n_points = self.counts();
            n_points = n_points.n_points;
            n_overtones = self.counts();
            n_overtones = n_overtones.n_overtones;
            [time_, overtones_, df_per_n_, dd_, df_model_, dd_model_, df_residuals_, ...
                dd_residuals_] = oscistokes_mex('analysis_fitted_shifts', oscistokes.Handle.of(self), ...
                n_points, n_overtones);
            result.time = time_;
            result.overtones = overtones_;
            result.df_per_n = df_per_n_;
            result.dd = dd_;
            result.df_model = df_model_;
            result.dd_model = dd_model_;
            result.df_residuals = df_residuals_;
            result.dd_residuals = dd_residuals_;
            oscistokes.Handle.issue_warnings();
        end

        function result = fitted_spectrum(self)
            % Reads the blocks of the spectrum that were fitted, with the model's.
            %
            % Results:
            %   frequency: The frequencies, in hertz. [real, n_points; 1/time]
            %   psd: The measured density. [real, n_points; the signal's unit^2 time]
            %   model: The model's density. [real, n_points; the signal's unit^2 time]
            %   residuals: The model less the data, as the signed root of each block's deviance. [real,
            %     n_points; dimensionless]
            n_points = self.counts();
            n_points = n_points.n_points;
            [frequency_, psd_, model_, residuals_] = oscistokes_mex('analysis_fitted_spectrum', ...
                oscistokes.Handle.of(self), n_points);
            result.frequency = frequency_;
            result.psd = psd_;
            result.model = model_;
            result.residuals = residuals_;
            oscistokes.Handle.issue_warnings();
        end
    end
end
