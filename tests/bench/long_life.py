"""One customer with very many events, at two sizes, to see that nothing grows faster than the work."""
import rig
import streams
from load import post, signed
from workspace import Workspace


def seconds_with(events: int) -> dict[str, float]:
    story, bodies = streams.one_long_life(events)
    workspace = Workspace()
    with workspace.serving() as server:
        taking = len(bodies) / post(server.port, list(signed(bodies))).rate
    return {"take them": taking,
            "`rebuild`": rig.seconds_for(workspace, "rebuild"),
            "`access`": rig.seconds_for(workspace, "access", "--app", "notes", "--user", story.user),
            "`show`": rig.seconds_for(workspace, "show", story.buyer["id"])}


def run() -> None:
    few, many = seconds_with(1000), seconds_with(10_000)
    for what, seconds in many.items():
        rig.report(f"One customer with 10,000 events: {what}", f"{seconds:.2f} s",
                   f"{seconds / few[what]:.1f} × the time with 1,000")
