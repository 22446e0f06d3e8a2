package dev.boostbridge.engine.junit;

/** Surefire and Failsafe know only classes, and run failed tests again. */
final class SurefireHabits extends BuildToolHabits {
    @Override
    void discover(Selectors selectors, RootDescriptor root) {
        SurefireDiscovery.discover(selectors, root);
    }

    @Override
    boolean needsFlatTree() {
        return true;
    }

    @Override
    boolean reruns() {
        return true;
    }
}
