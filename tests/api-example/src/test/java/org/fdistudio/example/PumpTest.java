package org.fdistudio.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PumpTest {
  @Test
  void theSeizureIsAlwaysDetected() {
    assertEquals("system, 2 states", Pump.analyse());
  }
}
