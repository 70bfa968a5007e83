package io.clearway.plan;

import io.clearway.plan.describe.Traffic;
import io.clearway.roads.DrivingSide;

/** A plan with the lanes and trips behind its times and its baseline's: what a simulator needs to drive both. */
public record Replay(Outcome outcome, DrivingSide side, Traffic baseline, Traffic plan) {}
