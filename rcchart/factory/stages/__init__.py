"""What jobs do. Each public function here is a task: it takes the output's path and a job's arguments.

A task imports what only it needs inside its body. That keeps start-up short, and it tells
`rcchart.factory.code` which code the task's output depends on.
"""
