"""Usage: run_job.py JOB_FILE OUTPUT. It imports next to nothing until it knows that it must."""

import os
import socket
import sys


def hand_over(address: str) -> None:
    """Exit as the job does in rcchart.factory.warm, or return if nothing takes it there."""
    try:
        with socket.socket(socket.AF_UNIX) as connection:
            connection.connect(address)
            socket.send_fds(connection, [os.fsencode("\0".join(sys.argv[1:]))], [sys.stdout.fileno()])
            sys.exit(0 if connection.recv(5, socket.MSG_WAITALL) == b"done" else "The job did not finish.")
    except OSError:
        return


def main() -> None:
    # As Snakemake does for the Snakefile, so that both import the same rcchart.
    sys.path[0] = os.path.dirname(os.path.dirname(sys.path[0]))
    if sys.argv[1] == "--serve":
        from rcchart.factory.warm import serve

        return serve(int(sys.argv[2]))
    if address := os.environ.get("RCCHART_WARM"):
        hand_over(address)
    from rcchart.factory.job import run_job

    run_job(*sys.argv[1:])


if __name__ == "__main__":
    main()
