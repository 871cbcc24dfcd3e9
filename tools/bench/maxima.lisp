;;; Times Maxima's integrate, and replies to its questions as for generic parameters.
(in-package :maxima)

(setq $nolabels t $display2d nil $ratprint nil)

(defun bench-clock ()
  ;; GCL's standard clock ticks only 100 times a second.
  #+gcl (si::gettimeofday)
  #-gcl (/ (get-internal-real-time) (float internal-time-units-per-second 1d0)))

;;; Every question goes through this function.
(defun retrieve (question flag)
  (declare (ignore flag))
  (flet ((offers (word) (some (lambda (part) (and (stringp part) (search word part))) question)))
    (cond ((offers "positive") '$pos)
          ((offers "negative") '$neg)
          ((offers "nonzero") '$nonzero)
          (t '$no))))
(compile 'retrieve)

(defvar *bench-result* nil)

(defun $bench_integrate (integrand &rest range)
  (let ((call `(($errcatch) (($integrate) ((mquote) ,integrand) ,@range)))
        (start (bench-clock)))
    (setq *bench-result* (cadr (meval call)))
    (format t "~%@time ~,6F~%" (- (bench-clock) start))
    (finish-output)))

(defun $bench_answer ()
  (format t "~%@answer ~A~%" (if *bench-result* (coerce (mstring *bench-result*) 'string) ""))
  (finish-output))

(format t "~%@version ~A~%" *autoconf-version*)
(finish-output)
