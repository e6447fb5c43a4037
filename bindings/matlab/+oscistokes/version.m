function text = version()
    % The library's version, as 'major.minor.patch'.
    text = oscistokes_mex('version');
end
